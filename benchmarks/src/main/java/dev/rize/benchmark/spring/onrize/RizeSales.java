package dev.rize.benchmark.spring.onrize;

import dev.rize.benchmark.spring.Sales;

interface RizeSales extends Sales<RizeSale> {}
