package dev.rize.chinook;

import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.Relationship;
import dev.rize.annotation.Required;
import dev.rize.annotation.Size;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** A member of staff, who may report to another. */
class Employee {
    @Key
    int employeeId;

    @Required
    @Size(20)
    String lastName;

    @Required
    @Size(20)
    String firstName;

    String title;
    Integer reportsTo;
    LocalDateTime birthDate;
    LocalDateTime hireDate;
    String address;
    String city;
    String state;
    String country;
    String postalCode;
    String phone;
    String fax;
    String email;

    @Relationship(foreignKey = "reportsTo")
    private Employee manager;

    @NavigationCollection("manager")
    List<Employee> reports = new ArrayList<>();

    Employee() {}

    Employee(Row row) {
        employeeId = row.integer("EmployeeId");
        lastName = row.text("LastName");
        firstName = row.text("FirstName");
        title = row.text("Title");
        reportsTo = row.integer("ReportsTo");
        birthDate = row.time("BirthDate");
        hireDate = row.time("HireDate");
        address = row.text("Address");
        city = row.text("City");
        state = row.text("State");
        country = row.text("Country");
        postalCode = row.text("PostalCode");
        phone = row.text("Phone");
        fax = row.text("Fax");
        email = row.text("Email");
    }

    Employee manager() {
        return manager;
    }
}
