package dev.rize.benchmark.spring.onjpa;

import dev.rize.benchmark.spring.Sales;

interface JpaSales extends Sales<JpaSale> {}
