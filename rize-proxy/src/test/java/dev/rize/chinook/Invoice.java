package dev.rize.chinook;

import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.annotation.Relationship;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** One purchase. */
class Invoice {
    @Key
    int invoiceId;

    int customerId;
    LocalDateTime invoiceDate;
    String billingAddress;
    String billingCity;
    String billingState;
    String billingCountry;
    String billingPostalCode;
    BigDecimal total;

    @Relationship(foreignKey = "customerId")
    private Customer customer;

    @NavigationCollection("invoice")
    List<InvoiceLine> lines = new ArrayList<>();

    Invoice() {}

    Invoice(Row row) {
        invoiceId = row.integer("InvoiceId");
        customerId = row.integer("CustomerId");
        invoiceDate = row.time("InvoiceDate");
        billingAddress = row.text("BillingAddress");
        billingCity = row.text("BillingCity");
        billingState = row.text("BillingState");
        billingCountry = row.text("BillingCountry");
        billingPostalCode = row.text("BillingPostalCode");
        total = row.decimal("Total");
    }

    Customer customer() {
        return customer;
    }
}
