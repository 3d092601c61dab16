package dev.rize.chinook;

import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.Relationship;
import dev.rize.annotation.Required;
import dev.rize.annotation.Size;
import java.util.ArrayList;
import java.util.List;

/** A buyer, looked after by an employee. */
class Customer {
    @Key
    int customerId;

    @Required
    @Size(40)
    String firstName;

    @Required
    @Size(20)
    String lastName;

    String company;
    String address;
    String city;
    String state;
    String country;
    String postalCode;
    String phone;
    String fax;

    @Required
    @Size(60)
    String email;

    Integer supportRepId;

    @Relationship(foreignKey = "supportRepId")
    private Employee supportRep;

    @NavigationCollection("customer")
    List<Invoice> invoices = new ArrayList<>();

    Customer() {}

    Customer(Row row) {
        customerId = row.integer("CustomerId");
        firstName = row.text("FirstName");
        lastName = row.text("LastName");
        company = row.text("Company");
        address = row.text("Address");
        city = row.text("City");
        state = row.text("State");
        country = row.text("Country");
        postalCode = row.text("PostalCode");
        phone = row.text("Phone");
        fax = row.text("Fax");
        email = row.text("Email");
        supportRepId = row.integer("SupportRepId");
    }

    Employee supportRep() {
        return supportRep;
    }
}
