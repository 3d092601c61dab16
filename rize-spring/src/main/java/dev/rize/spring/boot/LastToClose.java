package dev.rize.spring.boot;

import dev.rize.Database;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Closes the database. As a post-processor it is made before all ordinary beans, and so is destroyed after them. */
final class LastToClose implements BeanFactoryPostProcessor, DisposableBean {
    private volatile @Nullable Database database;

    Database hold(Database opened) {
        database = opened;
        return opened;
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {}

    @Override
    public void destroy() {
        Database open = database;
        if (open != null) {
            open.close();
        }
    }
}
