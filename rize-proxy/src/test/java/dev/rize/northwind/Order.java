package dev.rize.northwind;

import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.Relationship;
import dev.rize.chinook.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** What one customer ordered on one day. */
class Order {
    @Key
    int orderId;

    String customerId;
    Integer employeeId;

    @Index
    LocalDate orderDate;

    LocalDate requiredDate;

    @Index
    LocalDate shippedDate;

    BigDecimal freight;
    String shipCity;
    String shipCountry;

    @Relationship(foreignKey = "customerId")
    private Customer customer;

    @Relationship(foreignKey = "employeeId")
    private Employee employee;

    @NavigationCollection("order")
    List<OrderDetail> details = new ArrayList<>();

    Order() {}

    Order(Row row) {
        orderId = row.integer("OrderID");
        customerId = row.text("CustomerID");
        employeeId = row.integer("EmployeeID");
        orderDate = row.date("OrderDate");
        requiredDate = row.date("RequiredDate");
        shippedDate = row.date("ShippedDate");
        freight = row.decimal("Freight");
        shipCity = row.text("ShipCity");
        shipCountry = row.text("ShipCountry");
    }

    Customer customer() {
        return customer;
    }

    Employee employee() {
        return employee;
    }
}
