package dev.rize.northwind;

import dev.rize.northwind.Sqlite.Three;
import dev.rize.query.Attribute;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Groups, aggregates and distinct values on Northwind give the answers of SQLite. */
@EnabledIfEnvironmentVariable(named = "RIZE_DATA", matches = ".+")
class NorthwindGroupsTest extends OnNorthwind {
    @Test
    void revenueByCategoryAfterDiscount() {
        var category = OrderDetail_.product.then(Product_.category).then(Category_.categoryName);
        var gross = OrderDetail_.unitPrice.times(OrderDetail_.quantity);
        var net = gross.minus(gross.times(OrderDetail_.discount)).sum();
        sqlite.agrees(store.details.groupBy(category).orderBy(net.desc()).select(category, net, Arrays::asList), """
                select CategoryName, sum(d.UnitPrice * Quantity * (1 - Discount)) from OrderDetails d join
                Products using (ProductID) join Categories using (CategoryID) group by 1 order by 2 desc""");
    }

    @Test
    void customersWithManyOrders() {
        var orders = Order_.orderId.count();
        sqlite.agrees(
                store.orders
                        .groupBy(Order_.customerId)
                        .having(orders.ge(15))
                        .orderBy(orders.desc())
                        .select(Three.class, Order_.customerId, orders, Order_.freight.average()),
                """
                select CustomerID, count(*), avg(Freight) from Orders group by 1 having count(*) >= 15 order by
                2 desc, 1""");
    }

    @Test
    void customersWithoutARegionAreOneGroup() {
        sqlite.agrees(
                store.customers
                        .groupBy(Customer_.region)
                        .select(Three.class, Customer_.region, Attribute.rows(), Customer_.region.count()),
                "select Region, count(*), count(Region) from Customers group by 1 order by 1");
    }

    @Test
    void firstAndLastShipmentOfEachSeller() {
        var seller = Order_.employee.then(Employee_.lastName);
        sqlite.agrees(
                store.orders
                        .groupBy(seller)
                        .select(Three.class, seller, Order_.shippedDate.min(), Order_.shippedDate.max()),
                """
                select LastName, min(ShippedDate), max(ShippedDate) from Orders join Employees using
                (EmployeeID) group by 1 order by 1""");
    }

    @Test
    void pageOfFreightByCountryAndSeller() {
        sqlite.agrees(
                store.orders
                        .groupBy(Order_.shipCountry, Order_.employeeId)
                        .select(Three.class, Order_.shipCountry, Order_.employeeId, Order_.freight.sum())
                        .skip(40)
                        .limit(25),
                """
                select ShipCountry, EmployeeID, sum(Freight) from Orders group by 1, 2 order by 1, 2 limit 25
                offset 40""");
    }

    @Test
    void categoriesWithAWideSpreadOfPrices() {
        var spread = Product_.unitPrice.sum().minus(Product_.unitPrice.average().times(2));
        sqlite.agrees(
                store.products
                        .groupBy(Product_.categoryId)
                        .having(spread.gt(150).and(Product_.categoryId.ne(1)))
                        .select(Product_.categoryId, spread, Arrays::asList),
                """
                select CategoryID, sum(UnitPrice) - avg(UnitPrice) * 2 as spread from Products group by 1 having
                spread > 150 and CategoryID <> 1 order by 1""");
    }

    @Test
    void distinctPlacesInDescendingOrder() {
        sqlite.agrees(
                store.orders
                        .orderBy(Order_.shipCountry.desc())
                        .select(Order_.shipCountry, Order_.shipCity, Arrays::asList)
                        .distinct(),
                "select distinct ShipCountry, ShipCity from Orders order by 1 desc, 2");
    }

    @Test
    void distinctSizesOfOrders() {
        sqlite.agrees(
                store.details
                        .groupBy(OrderDetail_.orderId)
                        .select(OrderDetail_.productId.count())
                        .distinct(),
                "select distinct count(*) from OrderDetails group by OrderID order by 1");
    }

    @Test
    void productsThatSoldOverAThousand() {
        var sellers = store.details
                .groupBy(OrderDetail_.productId)
                .having(OrderDetail_.quantity.sum().gt(1000))
                .select(OrderDetail_.productId);
        sqlite.agrees(store.products.where(Product_.productId.in(sellers)).select(Product_.productName), """
                select ProductName from Products where ProductID in (select ProductID from OrderDetails group by
                1 having sum(Quantity) > 1000) order by ProductID""");
    }

    @Test
    void totalsOfTheTenDearestProducts() {
        sqlite.agrees(
                store.products
                        .orderBy(Product_.unitPrice.desc())
                        .limit(10)
                        .select(
                                Three.class,
                                Product_.unitsInStock.sum(),
                                Product_.unitPrice.min(),
                                Product_.unitPrice.average()),
                """
                select sum(UnitsInStock), min(UnitPrice), avg(UnitPrice) from (select * from Products order by
                UnitPrice desc, ProductID limit 10)""");
    }
}
