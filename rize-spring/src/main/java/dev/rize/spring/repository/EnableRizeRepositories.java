package dev.rize.spring.repository;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.beans.factory.support.BeanNameGenerator;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Import;
import org.springframework.data.repository.config.DefaultRepositoryBaseClass;

/** Finds repositories. Boot does this by itself for the application's package. */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Import(RizeRepositoriesRegistrar.class)
public @interface EnableRizeRepositories {
    /** The packages to search. By default, that of the annotated class. */
    String[] value() default {};

    /** The same as {@link #value}. */
    String[] basePackages() default {};

    /** The packages to search, by a class of each. */
    Class<?>[] basePackageClasses() default {};

    /** Narrows the search to the interfaces that match. */
    ComponentScan.Filter[] includeFilters() default {};

    /** Leaves out the interfaces that match. */
    ComponentScan.Filter[] excludeFilters() default {};

    /** Ends the names of the classes that implement fragments. */
    String repositoryImplementationPostfix() default "Impl";

    /** Spring Data asks for it. Rize has no named queries. */
    String namedQueriesLocation() default "";

    /** The bean behind each repository. */
    Class<?> repositoryFactoryBeanClass() default RizeRepositoryFactoryBean.class;

    /** A subclass of {@link SimpleRizeRepository} with the same constructor. */
    Class<?> repositoryBaseClass() default DefaultRepositoryBaseClass.class;

    /** What names the repositories' beans. By default, the application context's own. */
    Class<? extends BeanNameGenerator> nameGenerator() default BeanNameGenerator.class;

    /** Whether interfaces inside other types count. */
    boolean considerNestedRepositories() default false;

    /** The name of the {@code RizeTemplate} bean, where there are several. */
    String templateRef() default "";

    /** The name of the transaction manager bean. */
    String transactionManagerRef() default "transactionManager";
}
