package dev.rize.northwind;

import dev.rize.annotation.Key;
import dev.rize.chinook.Row;

/** A company that Northwind buys from. */
class Supplier {
    @Key
    int supplierId;

    String companyName;
    String country;

    Supplier() {}

    Supplier(Row row) {
        supplierId = row.integer("SupplierID");
        companyName = row.text("CompanyName");
        country = row.text("Country");
    }
}
