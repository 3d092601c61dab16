package dev.rize.spring.both;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.spring.library.Books;
import dev.rize.spring.repository.EnableRizeRepositories;
import dev.rize.spring.transaction.RizeTemplate;
import dev.rize.spring.transaction.RizeTransactionManager;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.annotation.EnableTransactionManagement;

/** The suite that {@link OnJpaTest} runs too. */
@SpringJUnitConfig(OnRizeTest.Setup.class)
class OnRizeTest {
    @Configuration
    @EnableTransactionManagement(proxyTargetClass = true)
    @EnableRizeRepositories(basePackageClasses = Books.class)
    @Import(Desk.class)
    static class Setup {
        @Bean
        Database database() {
            return Rize.inMemory();
        }

        @Bean
        RizeTemplate template(Database database) {
            return new RizeTemplate(database);
        }

        @Bean
        PlatformTransactionManager transactionManager(RizeTemplate template) {
            return new RizeTransactionManager(template);
        }
    }

    @Nested
    class KeywordsTest extends Keywords {
        @Test
        void textKeywordsReachTheElementsOfACollection() {
            assertTitles(books.findByTagsStartingWith("co"), EMMA);
        }
    }

    @Nested
    class ResultsTest extends Results {}

    @Nested
    class SavesTest extends Saves {}

    @Nested
    class TransactionsTest extends Transactions {}
}
