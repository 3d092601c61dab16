package dev.rize.benchmark.spring.onjpa;

import dev.rize.benchmark.jdbc.Sql;
import dev.rize.benchmark.spring.Till;
import java.nio.file.Path;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** Starts the application. */
@SpringBootApplication(proxyBeanMethods = false)
public class OnJpa {
    /** Only a new database has its schema made, and an old one is not checked. */
    public static Till<?> start(Path directory, boolean create) {
        ConfigurableApplicationContext application = Till.start(
                OnJpa.class,
                "spring.datasource.url=" + Sql.h2Url(directory),
                "spring.jpa.hibernate.ddl-auto=" + (create ? "update" : "none"),
                "spring.jpa.properties.hibernate.jdbc.batch_size=1000");
        JdbcTemplate jdbc = application.getBean(JdbcTemplate.class);
        return new Till<>(
                application, application.getBean(JpaSales.class), JpaSale::new, () -> jdbc.execute("checkpoint sync"));
    }
}
