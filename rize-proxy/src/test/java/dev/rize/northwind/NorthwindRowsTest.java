package dev.rize.northwind;

import dev.rize.northwind.Sqlite.Three;
import java.time.LocalDate;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Filters, joins and pages on Northwind give the answers of SQLite. */
@EnabledIfEnvironmentVariable(named = "RIZE_DATA", matches = ".+")
class NorthwindRowsTest extends OnNorthwind {
    @Test
    void ordersShippedLate() {
        sqlite.agrees(
                store.orders
                        .where(Order_.requiredDate.ltField(Order_.shippedDate))
                        .select(Order_.orderId, Order_.shippedDate, Arrays::asList),
                "select OrderID, ShippedDate from Orders where RequiredDate < ShippedDate order by 1");
    }

    @Test
    void productsToReorder() {
        var low = Product_.unitsInStock.plus(Product_.unitsOnOrder).leField(Product_.reorderLevel);
        sqlite.agrees(
                store.products.where(low.and(Product_.discontinued.eq(false))).select(Product_.productName), """
                select ProductName from Products where UnitsInStock + UnitsOnOrder <= ReorderLevel and not
                Discontinued order by ProductID""");
    }

    @Test
    void customersWithoutOrders() {
        sqlite.agrees(store.customers.where(Customer_.orders.isEmpty()).select(Customer_.customerId), """
                select CustomerID from Customers where CustomerID not in (select CustomerID from Orders) order
                by 1""");
    }

    @Test
    void customersWhoseOrdersAllHadCheapFreight() {
        sqlite.agrees(
                store.customers
                        .where(Customer_.orders.all(Order_.freight.lt(50)))
                        .select(Customer_.customerId),
                """
                select CustomerID from Customers c where not exists (select 1 from Orders o where o.CustomerID =
                c.CustomerID and Freight >= 50) order by 1""");
    }

    @Test
    void customersWhoNeverBoughtSeafood() {
        var seafood = OrderDetail_.product
                .then(Product_.category)
                .then(Category_.categoryName)
                .eq("Seafood");
        sqlite.agrees(
                store.customers
                        .where(Customer_.orders.none(Order_.details.any(seafood)))
                        .select(Customer_.customerId),
                """
                select CustomerID from Customers except select CustomerID from Orders join OrderDetails using
                (OrderID) join Products using (ProductID) join Categories using (CategoryID) where CategoryName
                = 'Seafood' order by 1""");
    }

    @Test
    void employeesWithTheirManagersIfAny() {
        var manager = Employee_.manager.then(Employee_.lastName);
        sqlite.agrees(store.employees.orderBy(manager.desc()).select(Employee_.lastName, manager, Arrays::asList), """
                select e.LastName, m.LastName from Employees e left join Employees m on m.EmployeeID =
                e.ReportsTo order by 2 desc, e.EmployeeID""");
    }

    @Test
    void ordersShippedToTheCityOfTheirSeller() {
        sqlite.agrees(
                store.orders
                        .where(Order_.shipCity.eqField(Order_.employee.then(Employee_.city)))
                        .select(Order_.orderId),
                "select OrderID from Orders join Employees using (EmployeeID) where ShipCity = City order by 1");
    }

    @Test
    void unshippedOrdersComeLastOnRequest() {
        sqlite.agrees(
                store.orders
                        .orderBy(Order_.shippedDate.asc().nullsLast())
                        .skip(800)
                        .limit(20)
                        .select(Order_.orderId),
                "select OrderID from Orders order by ShippedDate nulls last, OrderID limit 20 offset 800");
    }

    @Test
    void pageAfterAPositionInACompositeKey() {
        sqlite.agrees(
                store.details
                        .afterValues(10_500, 15)
                        .limit(7)
                        .select(OrderDetail_.orderId, OrderDetail_.productId, Arrays::asList),
                """
                select OrderID, ProductID from OrderDetails where (OrderID, ProductID) > (10500, 15) order by 1,
                2 limit 7""");
    }

    @Test
    void productsOfSuppliersInCountriesWithoutCustomers() {
        var sold = Product_.supplier.then(Supplier_.country).in(store.customers.select(Customer_.country));
        sqlite.agrees(
                store.products
                        .where(sold.not())
                        .orderBy(Product_.productName.asc())
                        .select(Product_.productName),
                """
                select ProductName from Products join Suppliers using (SupplierID) where Country not in (select
                Country from Customers) order by 1""");
    }

    @Test
    void dearestLinesOfAQuarter() {
        var worth = OrderDetail_.unitPrice.times(OrderDetail_.quantity);
        var quarter =
                OrderDetail_.order.then(Order_.orderDate).between(LocalDate.of(1997, 1, 1), LocalDate.of(1997, 3, 31));
        sqlite.agrees(
                store.details
                        .where(quarter)
                        .orderBy(worth.desc())
                        .limit(8)
                        .select(Three.class, OrderDetail_.orderId, OrderDetail_.productId, worth),
                """
                select OrderID, ProductID, round(UnitPrice * Quantity, 2) from OrderDetails join Orders using
                (OrderID) where OrderDate between '1997-01-01' and '1997-03-31' order by 3 desc, 1, 2 limit 8""");
    }
}
