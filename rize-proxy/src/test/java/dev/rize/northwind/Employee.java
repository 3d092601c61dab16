package dev.rize.northwind;

import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.Relationship;
import dev.rize.chinook.Row;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A member of the sales staff. */
class Employee {
    @Key
    int employeeId;

    @Index
    String lastName;

    String firstName;
    String city;
    LocalDate hireDate;
    Integer reportsTo;

    @Relationship(foreignKey = "reportsTo")
    private Employee manager;

    @NavigationCollection("employee")
    List<Order> orders = new ArrayList<>();

    Employee() {}

    Employee(Row row) {
        employeeId = row.integer("EmployeeID");
        lastName = row.text("LastName");
        firstName = row.text("FirstName");
        city = row.text("City");
        hireDate = row.date("HireDate");
        reportsTo = row.integer("ReportsTo");
    }

    Employee manager() {
        return manager;
    }
}
