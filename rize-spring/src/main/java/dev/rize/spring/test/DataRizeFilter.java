package dev.rize.spring.test;

import org.springframework.boot.test.context.filter.annotation.StandardAnnotationCustomizableTypeExcludeFilter;

final class DataRizeFilter extends StandardAnnotationCustomizableTypeExcludeFilter<DataRizeTest> {
    DataRizeFilter(Class<?> test) {
        super(test);
    }
}
