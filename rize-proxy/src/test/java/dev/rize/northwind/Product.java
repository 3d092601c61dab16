package dev.rize.northwind;

import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.Relationship;
import dev.rize.chinook.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Something for sale. */
class Product {
    @Key
    int productId;

    @Index
    String productName;

    Integer supplierId;
    Integer categoryId;
    BigDecimal unitPrice;
    short unitsInStock;
    short unitsOnOrder;
    short reorderLevel;
    boolean discontinued;

    @Relationship(foreignKey = "supplierId")
    private Supplier supplier;

    @Relationship(foreignKey = "categoryId")
    private Category category;

    @NavigationCollection("product")
    List<OrderDetail> sales = new ArrayList<>();

    Product() {}

    Product(Row row) {
        productId = row.integer("ProductID");
        productName = row.text("ProductName");
        supplierId = row.integer("SupplierID");
        categoryId = row.integer("CategoryID");
        unitPrice = row.decimal("UnitPrice");
        unitsInStock = row.integer("UnitsInStock").shortValue();
        unitsOnOrder = row.integer("UnitsOnOrder").shortValue();
        reorderLevel = row.integer("ReorderLevel").shortValue();
        discontinued = row.integer("Discontinued") == 1;
    }

    Supplier supplier() {
        return supplier;
    }

    Category category() {
        return category;
    }
}
