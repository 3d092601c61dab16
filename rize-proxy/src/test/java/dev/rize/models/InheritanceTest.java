package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.DataStore;
import dev.rize.Rize;
import dev.rize.error.ConflictException;
import dev.rize.error.ConstraintException;
import dev.rize.error.SchemaException;
import dev.rize.models.Farm.Animal;
import dev.rize.models.Farm.Cart;
import dev.rize.models.Farm.Cat;
import dev.rize.models.Farm.Dog;
import dev.rize.models.Farm.Farmer;
import dev.rize.models.Farm.Hen;
import dev.rize.models.Farm.Named;
import dev.rize.models.Farm.Puppy;
import dev.rize.models.Farm.Tractor;
import dev.rize.places.Places;
import dev.rize.query.Query;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InheritanceTest extends OnModel<Farm> {
    @Override
    Farm contextOn(DataStore store) {
        return new Farm(store);
    }

    /** Farmer 1 keeps animals 1 (Rex, a dog), 2 (Tom, a cat), 3 (Bit, Rex's puppy) and 4 (Max, a dog). */
    @BeforeEach
    void fill() {
        Farmer farmer = named(new Farmer(), "Ann");
        Dog rex = named(new Dog(), "Rex");
        Puppy bit = named(new Puppy(), "Bit");
        bit.mother(rex);
        bit.weeks = 6;
        farmer.animals.addAll(List.of(rex, named(new Cat(), "Tom"), bit, named(new Dog(), "Max")));
        context.animals.addAll(farmer.animals);
        context.farmers.add(farmer);
        saveAndForget();
    }

    @Test
    void hierarchySharesKeysInTheOrderOfAddingAndAMappedSuperclassSharesNone() {
        check(farm -> {
            assertThat(names(farm.animals)).containsExactly("Rex", "Tom", "Bit", "Max");
            assertThat(get(farm.farmers, 1).name).isEqualTo("Ann");
        });
    }

    @Test
    void generatedKeyExceedsOneGivenToAnotherSubclassInTheSameSave() {
        var cat = new Cat();
        cat.id = 5;
        cat.code = 1;
        context.animals.addAll(List.of(named(new Dog(), "Pip"), cat));
        saveAndCheck(farm -> assertThat(get(farm.animals, 6).name).isEqualTo("Pip"));
    }

    @Test
    void findGivesOneObjectThroughEveryClassThatItIsAndNothingThroughOthers() {
        check(farm -> {
            assertThat(get(farm.animals, 3)).isSameAs(get(farm.dogs, 3)).isSameAs(get(farm.puppies, 3));
            assertThat(get(farm.puppies, 3).mother()).isSameAs(get(farm.animals, 1));
            assertThat(farm.cats.find(3)).isEmpty();
            assertThat(farm.puppies.find(1)).isEmpty();
        });
    }

    @Test
    void queryOfASubclassSeesItsOwnRowsAndThoseBelow() {
        check(farm -> {
            assertThat(names(farm.dogs.orderBy(Farm_Dog_.name.asc()))).containsExactly("Bit", "Max", "Rex");
            assertThat(names(farm.dogs.where(Farm_Dog_.code.isNull()))).containsExactly("Rex", "Bit", "Max");
            assertThat(names(farm.puppies.where("weeks < 9 and mother.name = 'Rex'")))
                    .containsExactly("Bit");
            assertThat(farm.cats.count()).isEqualTo(1);
            assertThat(farm.dogs.max(Farm_Dog_.name)).contains("Rex");
            assertThat(farm.animals.asNoTracking().toList().get(2)).isInstanceOf(Puppy.class);
        });
    }

    @Test
    void lambdaHonoursOverridesAndTypeTests() {
        context.animals.add(named(new Hen(), "collie"));
        context.saveChanges();
        assertThat(names(context.animals.where(a -> a.label().equals("collie"))))
                .containsExactly("Bit", "collie");
        assertThat(names(context.animals.where(a -> a.legs() == 2))).containsExactly("collie");
        assertThat(names(context.animals.where(a -> a instanceof Puppy p && p.weeks == 6)))
                .containsExactly("Bit");
    }

    @Test
    void bulkWritesOfASubclassLeaveTheOthersAlone() {
        Animal bit = get(context.animals, 3);
        assertThat(context.dogs.updateAll(Farm_Dog_.name.set("Dog"))).isEqualTo(3);
        assertThat(bit.name).isEqualTo("Dog");
        assertThat(context.cats.deleteAll()).isEqualTo(1);
        check(farm -> assertThat(names(farm.animals)).containsExactly("Dog", "Dog", "Dog"));
    }

    @Test
    void lazyReferenceLeadsToTheSubclassInstanceThatFindGives() {
        var tractor = new Tractor();
        tractor.horsepower = 90;
        get(context.farmers, 1).favourite(get(context.animals, 3));
        get(context.farmers, 1).vehicle(tractor);
        context.vehicles.add(new Cart());
        saveAndCheck(farm -> {
            Farmer farmer = get(farm.farmers, 1);
            assertThat(farmer.favourite()).isInstanceOf(Puppy.class).isSameAs(get(farm.animals, 3));
            assertThat(((Tractor) farmer.vehicle()).horsepower).isEqualTo(90);
            assertThat(farmer.vehicle()).isSameAs(get(farm.vehicles, 1));
            assertThat(get(farm.vehicles, 2)).isInstanceOf(Cart.class);
        });
    }

    @Test
    void collectionsHoldTheSubclassesThatTheyDeclare() {
        Farmer farmer = get(context.farmers, 1);
        assertThat(farmer.cats.size()).isEqualTo(1);
        assertThat(List.copyOf(farmer.animals)).hasSize(4);
        Cat kit = named(new Cat(), "Kit");
        kit.code = 2;
        farmer.cats.add(kit);
        get(context.puppies, 3).herd.addAll(List.of(kit, get(context.animals, 1)));
        saveAndCheck(farm -> {
            assertThat(get(farm.farmers, 1).cats).extracting(cat -> cat.name).containsExactly("Tom", "Kit");
            assertThat(get(farm.farmers, 1).animals).hasSize(5).allMatch(animal -> animal.keeper().id == 1);
            assertThat(get(farm.dogs, 3).herd).extracting(animal -> animal.name).containsExactly("Kit", "Rex");
            assertThat(farm.farmers
                            .where(Farm_Farmer_.cats.any(Farm_Cat_.name.eq("Rex")))
                            .count())
                    .isZero();
            assertThat(names(farm.dogs.where(Farm_Dog_.herd.any(Farm_Animal_.name.eq("Kit")))))
                    .containsExactly("Bit");
        });
    }

    @Test
    void constraintsOfASubclassBindItAndThoseBelowIt() {
        Dog bit = get(context.dogs, 3);
        bit.breed = null;
        assertRefused("breed is required");
        bit.breed = "newfoundland";
        assertRefused("@Size");
        bit.breed = "pug";
        bit.code = "x";
        get(context.dogs, 1).code = "x";
        assertRefused("unique");
        bit.code = "y";
        get(context.cats, 2).code = 7;
        saveAndCheck(farm ->
                assertThat(names(farm.dogs.where(Farm_Dog_.code.eq("y")))).containsExactly("Bit"));
    }

    @Test
    void foreignKeyToASubclassRefusesARowOfAnother() {
        Farmer farmer = get(context.farmers, 1);
        farmer.guardId = get(context.cats, 2).id;
        assertThat(farmer.guard()).isNull();
        assertRefused("does not exist");
        farmer.guardId = 3;
        saveAndCheck(farm -> assertThat(get(farm.farmers, 1).guard()).isSameAs(get(farm.puppies, 3)));
    }

    @Test
    void referredRowCannotBeReplacedByOneOfAnotherClass() {
        get(context.farmers, 1).guardId = 4;
        context.saveChanges();
        var cat = new Cat();
        cat.id = 4;
        cat.code = 4;
        context.animals.remove(get(context.animals, 4));
        context.animals.add(cat);
        assertRefused("guard");
    }

    @Test
    void rowOfAnUnnamedSubclassIsRefusedUntilTheApplicationNamesIt() {
        context.animals.add(named(new Hen(), "Peck"));
        context.saveChanges();
        reopen();
        assertThatThrownBy(context.animals::toList)
                .isInstanceOf(SchemaException.class)
                .hasMessageContainingAll("Hen", "set", "scan");
        assertThat(context.dogs.toList()).hasSize(3);
        assertThat(context.dogs.find(5)).isEmpty();
        context.set(Hen.class);
        assertThat(get(context.animals, 5)).isInstanceOf(Hen.class);
    }

    @Test
    void scanNamesEverySubclass() {
        context.animals.add(named(new Hen(), "Peck"));
        context.saveChanges();
        db.close();
        db = Places.open(Rize.builder().scan("dev.rize.models"), folder.resolve("test.rize"));
        assertThat(get(fresh().animals, 5)).isInstanceOf(Hen.class);
    }

    @Test
    void detachedObjectCannotChangeTheClassOfARow() {
        var impostor = new Cat();
        impostor.id = 1;
        assertThatThrownBy(() -> context.animals.update(impostor)).isInstanceOf(ConflictException.class);
    }

    private void assertRefused(String reason) {
        assertThatThrownBy(context::saveChanges)
                .isInstanceOf(ConstraintException.class)
                .hasMessageContaining(reason);
    }

    private static <T extends Named> T named(T entity, String name) {
        entity.name = name;
        return entity;
    }

    private static List<String> names(Query<? extends Animal> query) {
        return query.toList().stream().map(animal -> animal.name).toList();
    }
}
