package dev.rize.spring.audit;

import dev.rize.annotation.Moment;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.data.annotation.CreatedBy;
import org.springframework.data.annotation.CreatedDate;
import org.springframework.data.annotation.LastModifiedBy;
import org.springframework.data.annotation.LastModifiedDate;
import org.springframework.data.auditing.AuditingHandler;
import org.springframework.data.auditing.DateTimeProvider;
import org.springframework.data.domain.Auditable;
import org.springframework.data.domain.AuditorAware;
import org.springframework.util.function.SingletonSupplier;

/**
 * Audits each entity that is about to be inserted or updated. It is given to a {@code RizeTemplate}. It is thread-safe.
 */
public final class RizeAuditing implements BiConsumer<Object, Moment> {
    private static final List<Class<? extends Annotation>> MARKS =
            List.of(CreatedBy.class, CreatedDate.class, LastModifiedBy.class, LastModifiedDate.class);

    private final Map<Class<?>, Boolean> audited = new ConcurrentHashMap<>();
    private final SingletonSupplier<AuditingHandler> handler;

    /** The suppliers are asked when the first audited entity is saved, so what they give may itself use repositories. */
    public RizeAuditing(
            Supplier<? extends @Nullable AuditorAware<?>> auditor,
            Supplier<? extends @Nullable DateTimeProvider> clock) {
        handler = SingletonSupplier.of(() -> {
            AuditingHandler made = AuditingHandler.from(new AuditedFields());
            Optional.<AuditorAware<?>>ofNullable(auditor.get()).ifPresent(made::setAuditorAware);
            made.setDateTimeProvider(clock.get());
            return made;
        });
    }

    @Override
    public void accept(Object entity, Moment moment) {
        if (!audited.computeIfAbsent(entity.getClass(), type -> isAudited(type, new HashSet<>()))) {
            return;
        }
        if (entity instanceof Record) {
            throw new InvalidDataAccessApiUsageException(
                    entity.getClass().getName()
                            + " has auditing annotations, but a record cannot be changed. Make it a class, or set those values yourself.");
        }
        if (moment == Moment.BEFORE_INSERT) {
            handler.obtain().markCreated(entity);
        } else {
            handler.obtain().markModified(entity);
        }
    }

    private static boolean isAudited(Class<?> type, Set<Class<?>> seen) {
        if (Auditable.class.isAssignableFrom(type)) {
            return true;
        }
        for (Class<?> owner = type; owner != null && seen.add(owner); owner = owner.getSuperclass()) {
            if (Arrays.stream(owner.getDeclaredMethods()).anyMatch(RizeAuditing::isMarked)) {
                return true;
            }
            for (Field field : owner.getDeclaredFields()) {
                if (isMarked(field)
                        || (AuditedFields.mayBeEmbedded(field.getType()) && isAudited(field.getType(), seen))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isMarked(AnnotatedElement member) {
        return MARKS.stream().anyMatch(mark -> AnnotatedElementUtils.hasAnnotation(member, mark));
    }
}
