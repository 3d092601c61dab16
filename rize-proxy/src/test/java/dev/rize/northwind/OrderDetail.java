package dev.rize.northwind;

import dev.rize.annotation.Key;
import dev.rize.annotation.Relationship;
import dev.rize.chinook.Row;
import java.math.BigDecimal;

/** One product in one order. */
class OrderDetail {
    @Key
    int orderId;

    @Key
    int productId;

    BigDecimal unitPrice;
    short quantity;
    float discount;

    @Relationship(foreignKey = "orderId")
    private Order order;

    @Relationship(foreignKey = "productId")
    private Product product;

    OrderDetail() {}

    OrderDetail(Row row) {
        orderId = row.integer("OrderID");
        productId = row.integer("ProductID");
        unitPrice = row.decimal("UnitPrice");
        quantity = row.integer("Quantity").shortValue();
        discount = row.decimal("Discount").floatValue();
    }

    Order order() {
        return order;
    }

    Product product() {
        return product;
    }
}
