package dev.rize.northwind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.query.Query;
import dev.rize.query.StringAttribute;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Asks Northwind the questions of FileDb's samples, whose answers are known. */
@EnabledIfEnvironmentVariable(named = "RIZE_DATA", matches = ".+")
class NorthwindTest {
    private static Database db;
    private final Northwind store = new Northwind(db);

    @BeforeAll
    static void load() throws IOException {
        db = Northwind.load(Path.of(System.getenv("RIZE_DATA"), "northwind"));
    }

    @AfterAll
    static void close() {
        db.close();
    }

    @Test
    void andrewOrNancyFullerIsEmployeeTwo() {
        StringAttribute<Employee> name = Employee_.firstName.ignoreCase();
        var typed = store.employees.where(name.eq("andrew").or(name.eq("nancy")).and(Employee_.lastName.eq("Fuller")));
        var text = store.employees.where("(FirstName ~= 'andrew' OR ~FirstName = 'nancy') AND LastName = 'Fuller'");
        assertThat(typed.select(Employee_.employeeId).toList()).containsExactly(2);
        assertThat(text.select(Employee_.employeeId).toList()).containsExactly(2);
    }

    @Test
    void fullerAndPeacockAreFoundInAnyCase() {
        var typed = store.employees.where(Employee_.lastName.ignoreCase().in("fuller", "peacock"));
        var text = store.employees.where("~LastName IN ('fuller', 'peacock')");
        assertThat(typed.select(Employee_.employeeId).toList()).containsExactly(2, 4);
        assertThat(text.select(Employee_.employeeId).toList()).containsExactly(2, 4);
    }

    @Test
    void ninetyCustomersAreNotAlfreds() {
        assertThat(store.customers.where(Customer_.customerId.ne("ALFKI")).count())
                .isEqualTo(90);
        assertThat(store.customers.where("CustomerID <> 'ALFKI'").toList()).hasSize(90);
    }

    @Test
    void twoCustomersHaveFiftySixDetailsOfAKnownWorth() {
        var typed =
                store.details.where(OrderDetail_.order.then(Order_.customerId).in("ALFKI", "BONAP"));
        var text = store.details.where("Order.CustomerID IN ('ALFKI', 'BONAP')");
        for (Query<OrderDetail> details : List.of(typed, text)) {
            assertThat(details.count()).isEqualTo(56);
            assertThat(details.sum(OrderDetail_.unitPrice.times(OrderDetail_.quantity)))
                    .isEqualByComparingTo("28447.15");
        }
    }
}
