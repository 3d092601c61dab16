package dev.rize.northwind;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.DbContext;
import dev.rize.DbSet;
import dev.rize.chinook.Row;
import dev.rize.places.Places;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The sales tables of Microsoft's Northwind sample database (MIT licence). */
final class Northwind extends DbContext {
    final DbSet<Category> categories = set(Category.class);
    final DbSet<Customer> customers = set(Customer.class);
    final DbSet<Employee> employees = set(Employee.class);
    final DbSet<Order> orders = set(Order.class);
    final DbSet<OrderDetail> details = set(OrderDetail.class);
    final DbSet<Product> products = set(Product.class);
    final DbSet<Supplier> suppliers = set(Supplier.class);

    Northwind(DataStore store) {
        super(store);
    }

    /** A database in memory with the rows of a folder's CSV files. */
    static Database load(Path folder) throws IOException {
        Database db = Places.scratch();
        try (var store = new Northwind(db)) {
            add(store.categories, folder.resolve("Categories.csv"), Category::new);
            add(store.customers, folder.resolve("Customers.csv"), Customer::new);
            add(store.employees, folder.resolve("Employees.csv"), Employee::new);
            add(store.orders, folder.resolve("Orders.csv"), Order::new);
            add(store.details, folder.resolve("OrderDetails.csv"), OrderDetail::new);
            add(store.products, folder.resolve("Products.csv"), Product::new);
            add(store.suppliers, folder.resolve("Suppliers.csv"), Supplier::new);
            store.saveChanges();
        }
        return db;
    }

    private static <T> void add(DbSet<T> set, Path file, Function<Row, T> entity) throws IOException {
        try (CSVParser rows = CSVParser.parse(
                file, UTF_8, CSVFormat.RFC4180.builder().setHeader().get())) {
            rows.forEach(fields -> set.add(entity.apply(new Row(fields))));
        }
    }
}
