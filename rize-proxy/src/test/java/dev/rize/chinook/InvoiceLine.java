package dev.rize.chinook;

import dev.rize.annotation.Key;
import dev.rize.annotation.Relationship;
import java.math.BigDecimal;

/** One track on an invoice. */
class InvoiceLine {
    @Key
    int invoiceLineId;

    int invoiceId;
    int trackId;
    BigDecimal unitPrice;
    int quantity;

    @Relationship(foreignKey = "invoiceId")
    private Invoice invoice;

    @Relationship(foreignKey = "trackId")
    private Track track;

    InvoiceLine() {}

    InvoiceLine(Row row) {
        invoiceLineId = row.integer("InvoiceLineId");
        invoiceId = row.integer("InvoiceId");
        trackId = row.integer("TrackId");
        unitPrice = row.decimal("UnitPrice");
        quantity = row.integer("Quantity");
    }

    Invoice invoice() {
        return invoice;
    }

    Track track() {
        return track;
    }
}
