package dev.rize.northwind;

import dev.rize.annotation.Key;
import dev.rize.annotation.NavigationCollection;
import dev.rize.chinook.Row;
import java.util.ArrayList;
import java.util.List;

/** A kind of product. */
class Category {
    @Key
    int categoryId;

    String categoryName;

    @NavigationCollection("category")
    List<Product> products = new ArrayList<>();

    Category() {}

    Category(Row row) {
        categoryId = row.integer("CategoryID");
        categoryName = row.text("CategoryName");
    }
}
