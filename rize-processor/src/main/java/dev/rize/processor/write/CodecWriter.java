package dev.rize.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.rize.processor.compiler.Accessors;
import dev.rize.processor.model.Entity;
import dev.rize.processor.model.Interception;
import dev.rize.processor.model.Link;
import dev.rize.processor.model.Member;
import dev.rize.processor.model.Trait;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.Types;

/** Writes {@code Order_Codec}: straight-line code, without lambdas, since linking them slows start-up. */
public final class CodecWriter {
    private final Entity entity;
    private final FieldAccess access;
    private final ValueTypeWriter valueTypes;
    private final CallbackWriter callbacks;
    private final ModelWriter model;

    public CodecWriter(Entity entity, List<Link> links, List<Interception> interceptions, Types types) {
        ConstantNames names = new ConstantNames();
        this.entity = entity;
        this.access = new FieldAccess(entity, names, types);
        this.valueTypes = new ValueTypeWriter(entity, names, types);
        this.callbacks = new CallbackWriter(entity, names, types);
        this.model = new ModelWriter(entity, links, interceptions, valueTypes);
    }

    public TypeSpec.Builder type() {
        ClassName subject = entity.className();
        return TypeSpec.classBuilder(entity.companion("_Codec"))
                .addJavadoc("Moves the fields of {@link $T} in and out of rows.\n", subject)
                .addModifiers(Modifier.FINAL)
                .addSuperinterface(ParameterizedTypeName.get(Api.ENTITY_CODEC, subject))
                .addFields(access.constants())
                .addFields(callbacks.constants())
                .addFields(valueTypes.constants())
                .addField(model.constant())
                .addMethod(getter(
                        "type",
                        ParameterizedTypeName.get(ClassName.get(Class.class), subject),
                        CodeBlock.of("$T.class", subject)))
                .addMethod(getter("model", Api.ENTITY_MODEL, CodeBlock.of("$N", ModelWriter.MODEL)))
                .addMethod(getter(
                        "lookup",
                        ClassName.get(MethodHandles.Lookup.class),
                        CodeBlock.of("$T.lookup()", MethodHandles.class)))
                .addMethod(create())
                .addMethods(entity.isRecord() ? List.of(construct()) : List.of())
                .addMethod(read())
                .addMethod(write())
                .addMethod(get())
                .addMethod(set())
                .addMethods(callbacks.methods())
                .addMethods(access.methods())
                .addTypes(valueTypes.nestedTypes());
    }

    private MethodSpec create() {
        MethodSpec.Builder method = override("create").returns(entity.className());
        return entity.isAbstract() || entity.isRecord()
                ? unsupported(method)
                : method.addCode(access.creation()).build();
    }

    /** A component that is not mapped gets null or zero. */
    private MethodSpec construct() {
        CodeBlock arguments = entity.type().getRecordComponents().stream()
                .map(component -> Member.named(component.getSimpleName().toString(), entity.values())
                        .map(this::readOf)
                        .orElseGet(() -> Literals.zero(component.asType())))
                .collect(CodeBlock.joining(",\n"));
        return override("construct")
                .returns(entity.className())
                .addParameter(Api.FIELD_READER, "in")
                .addStatement("return new $T(\n$L)", entity.className(), arguments)
                .build();
    }

    private MethodSpec read() {
        MethodSpec.Builder method = onEntity("read").addParameter(Api.FIELD_READER, "in");
        if (entity.isRecord()) {
            return unsupported(method);
        }
        for (Member.Value value : entity.values()) {
            method.addStatement(access.set(value, readOf(value)));
        }
        for (Member.Reference reference : entity.references()) {
            method.addStatement(access.clear(reference));
        }
        return method.build();
    }

    private CodeBlock readOf(Member.Value value) {
        if (ValueTypeWriter.isTyped(value)) {
            CodeBlock read = CodeBlock.of("in.read($L)", valueTypes.typeOf(value));
            return value.is(Trait.PRIMITIVE)
                    ? CodeBlock.of(
                            "($T) $T.requireNonNullElse($L, $L)",
                            value.type(),
                            Objects.class,
                            read,
                            Literals.zero(value.type()))
                    : read;
        }
        return switch (value.type().getKind()) {
            case BYTE, SHORT -> CodeBlock.of("($T) in.readInt()", value.type());
            case DECLARED -> CodeBlock.of("in.readString()");
            default -> CodeBlock.of("in.$N()", forPrimitive("read", value));
        };
    }

    private MethodSpec write() {
        MethodSpec.Builder method = onEntity("write").addParameter(Api.FIELD_WRITER, "out");
        for (Member.Value value : entity.values()) {
            method.addStatement(writeOf(value, access.get(value)));
        }
        return method.build();
    }

    private CodeBlock writeOf(Member.Value value, CodeBlock content) {
        if (ValueTypeWriter.isTyped(value)) {
            return CodeBlock.of("out.write($L, $L)", valueTypes.typeOf(value), content);
        }
        return switch (value.type().getKind()) {
            case BYTE, SHORT, INT, LONG ->
                entity.isForeignKey(value) && !value.is(Trait.KEY)
                        ? CodeBlock.of("out.writeForeignKey($L)", content)
                        : CodeBlock.of("out.writeLong($L)", content);
            case DECLARED -> CodeBlock.of("out.writeString($L)", content);
            default -> CodeBlock.of("out.$N($L)", forPrimitive("write", value), content);
        };
    }

    private MethodSpec get() {
        return onEntity("get")
                .addParameter(int.class, "member")
                .returns(Object.class)
                .addCode("return switch (member) {\n$L};\n", cases(access::get))
                .build();
    }

    private MethodSpec set() {
        MethodSpec.Builder method =
                onEntity("set").addParameter(int.class, "member").addParameter(Object.class, "value");
        if (entity.isRecord()) {
            return unsupported(method);
        }
        CodeBlock cases = cases(member -> access.set(member, CodeBlock.of("($T) value", member.type())));
        return method.addCode("switch (member) {\n$L}\n", cases).build();
    }

    private MethodSpec unsupported(MethodSpec.Builder method) {
        String reason = entity.name() + (entity.isRecord() ? " is a record" : " is abstract");
        return method.addStatement("throw new $T($S)", UnsupportedOperationException.class, reason)
                .build();
    }

    private CodeBlock cases(Function<Member, CodeBlock> action) {
        CodeBlock.Builder cases = CodeBlock.builder().indent();
        List<Member> members = entity.members();
        for (int number = 0; number < members.size(); number++) {
            cases.add("case $L -> $L;\n", number, action.apply(members.get(number)));
        }
        return cases.add("default -> throw new $T(member);\n", IndexOutOfBoundsException.class)
                .unindent()
                .build();
    }

    private MethodSpec.Builder onEntity(String name) {
        return override(name).addParameter(entity.className(), "entity");
    }

    private static MethodSpec getter(String name, TypeName type, CodeBlock value) {
        return override(name).returns(type).addStatement("return $L", value).build();
    }

    static MethodSpec.Builder override(String name) {
        return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
    }

    private static String forPrimitive(String verb, Member.Value value) {
        return Accessors.prefixed(verb, value.type().getKind().name().toLowerCase(Locale.ROOT));
    }
}
