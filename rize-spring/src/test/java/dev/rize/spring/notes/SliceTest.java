package dev.rize.spring.notes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.spring.test.DataRizeTest;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;

@DataRizeTest
class SliceTest {
    @Autowired
    Notes notes;

    @Autowired
    ApplicationContext application;

    @RepeatedTest(2)
    void eachTestStartsEmpty() {
        assertThat(notes.count()).isZero();
        notes.save(new Note("a", 1));
        assertThat(notes.count()).isEqualTo(1);
    }

    @Test
    void servicesAreLeftOutAndNoFileIsOpened() {
        assertThat(application.getBeanNamesForType(Clerk.class)).isEmpty();
        assertThat(application.getBean(Database.class)).hasToString("the in-memory database");
    }
}
