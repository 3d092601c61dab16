package dev.rize.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import java.util.Locale;
import javax.lang.model.element.Modifier;

/** Names a codec's constants after members. The suffix keeps a field {@code uuid} from hiding the class {@code UUID}. */
final class ConstantNames {
    private final NameAllocator taken = new NameAllocator();

    FieldSpec declare(TypeName type, String name, String suffix, CodeBlock value) {
        String words = name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_");
        return constant(type, taken.newName(words.toUpperCase(Locale.ROOT) + "_" + suffix), value);
    }

    static FieldSpec constant(TypeName type, String name, CodeBlock value) {
        return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer(value)
                .build();
    }
}
