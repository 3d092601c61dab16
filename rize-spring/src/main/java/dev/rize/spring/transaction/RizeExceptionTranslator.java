package dev.rize.spring.transaction;

import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.error.CorruptionException;
import dev.rize.error.DatabaseLockedException;
import dev.rize.error.LimitException;
import dev.rize.error.RizeException;
import dev.rize.error.SchemaException;
import dev.rize.error.StorageException;
import dev.rize.error.UnsupportedFormatException;
import dev.rize.error.WrongPasswordException;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.CannotAcquireLockException;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.dao.InvalidDataAccessResourceUsageException;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.dao.PermissionDeniedDataAccessException;
import org.springframework.dao.support.PersistenceExceptionTranslator;

/** Turns Rize's errors into Spring's, with the same message and the original as their cause. It is thread-safe. */
public final class RizeExceptionTranslator implements PersistenceExceptionTranslator {
    @Override
    public @Nullable DataAccessException translateExceptionIfPossible(RuntimeException error) {
        return error instanceof RizeException own ? translate(own) : null;
    }

    static DataAccessException translate(RizeException error) {
        String message = String.valueOf(error.getMessage());
        if (error instanceof ConstraintException) {
            return new DataIntegrityViolationException(message, error);
        } else if (error instanceof ConflictException) {
            return new OptimisticLockingFailureException(message, error);
        } else if (error instanceof DatabaseLockedException) {
            return new CannotAcquireLockException(message, error);
        } else if (error instanceof WrongPasswordException) {
            return new PermissionDeniedDataAccessException(message, error);
        } else if (error instanceof SchemaException || error instanceof LimitException) {
            return new InvalidDataAccessResourceUsageException(message, error);
        } else if (error instanceof StorageException
                || error instanceof CorruptionException
                || error instanceof UnsupportedFormatException) {
            return new DataAccessResourceFailureException(message, error);
        }
        return new InvalidDataAccessApiUsageException(message, error);
    }
}
