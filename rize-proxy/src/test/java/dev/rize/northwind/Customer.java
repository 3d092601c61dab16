package dev.rize.northwind;

import dev.rize.annotation.Index;
import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.chinook.Row;
import java.util.ArrayList;
import java.util.List;

/** A company that Northwind sells to. Its key is five letters. */
class Customer {
    @Key
    String customerId;

    String companyName;
    String city;
    String region;

    @Index
    String country;

    @NavigationCollection("customer")
    List<Order> orders = new ArrayList<>();

    Customer() {}

    Customer(Row row) {
        customerId = row.text("CustomerID");
        companyName = row.text("CompanyName");
        city = row.text("City");
        region = row.text("Region");
        country = row.text("Country");
    }
}
