package dev.rize.spring.audit;

import dev.rize.spring.query.Codecs;
import org.springframework.data.core.TypeInformation;
import org.springframework.data.mapping.Association;
import org.springframework.data.mapping.PersistentEntity;
import org.springframework.data.mapping.context.AbstractMappingContext;
import org.springframework.data.mapping.model.AnnotationBasedPersistentProperty;
import org.springframework.data.mapping.model.BasicPersistentEntity;
import org.springframework.data.mapping.model.Property;
import org.springframework.data.mapping.model.SimpleTypeHolder;

/** Just enough of a mapping context for Spring Data to find audited fields, in embedded values too. */
final class AuditedFields
        extends AbstractMappingContext<BasicPersistentEntity<?, AuditedFields.Member>, AuditedFields.Member> {
    static final class Member extends AnnotationBasedPersistentProperty<Member> {
        Member(Property property, PersistentEntity<?, Member> owner, SimpleTypeHolder simpleTypes) {
            super(property, owner, simpleTypes);
        }

        /** The search does not follow a navigation, whose target is audited when it is saved itself. */
        @Override
        public boolean isEntity() {
            return super.isEntity() && mayBeEmbedded(getType());
        }

        @Override
        protected Association<Member> createAssociation() {
            return new Association<>(this, null);
        }
    }

    static boolean mayBeEmbedded(Class<?> type) {
        return !isPlatform(type) && !type.isArray() && !type.isEnum() && !Codecs.isEntity(type);
    }

    private static boolean isPlatform(Class<?> type) {
        return type.getClassLoader() == null || type.getName().startsWith("java.");
    }

    @Override
    protected <T> BasicPersistentEntity<?, Member> createPersistentEntity(TypeInformation<T> type) {
        return new BasicPersistentEntity<>(type);
    }

    @Override
    protected Member createPersistentProperty(
            Property property, BasicPersistentEntity<?, Member> owner, SimpleTypeHolder simpleTypes) {
        return new Member(property, owner, simpleTypes);
    }

    @Override
    protected boolean shouldCreatePersistentEntityFor(TypeInformation<?> type) {
        return !isPlatform(type.getType()) && super.shouldCreatePersistentEntityFor(type);
    }
}
