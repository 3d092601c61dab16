package dev.rize.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import java.lang.invoke.MethodHandles;
import javax.lang.model.element.Modifier;

/** The code that finds and invokes the handles of members that a codec cannot name. */
final class Handles {
    static final TypeName ANY_CLASS =
            ParameterizedTypeName.get(ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class));

    /** Full access to the class {@code owner}, which is the first parameter of each finder. */
    static final CodeBlock LOOKUP = CodeBlock.of("$1T.privateLookupIn(owner, $1T.lookup())", MethodHandles.class);

    private Handles() {}

    /** Runs statements that invoke handles of code without checked exceptions. */
    static CodeBlock invoking(CodeBlock statements) {
        return CodeBlock.builder()
                .beginControlFlow("try")
                .add(statements)
                .nextControlFlow("catch ($T | $T e)", RuntimeException.class, Error.class)
                .addStatement("throw e")
                .nextControlFlow("catch ($T e)", Throwable.class)
                .addStatement("throw new $T(e)", IllegalStateException.class)
                .endControlFlow()
                .build();
    }

    static MethodSpec.Builder finder(String name, Class<?> handle, CodeBlock body) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(handle)
                .addParameter(ANY_CLASS, "owner")
                .beginControlFlow("try")
                .addCode(body)
                .nextControlFlow("catch ($T e)", ReflectiveOperationException.class)
                .addStatement(
                        "throw new $T($S + owner.getName()\n+ $S, e)",
                        Api.SCHEMA_EXCEPTION,
                        "Cannot reach a member of ",
                        ". Recompile the entity, and open a superclass's package to the entity's module.")
                .endControlFlow();
    }
}
