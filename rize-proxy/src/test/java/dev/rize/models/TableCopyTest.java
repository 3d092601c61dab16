package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.DataStore;
import dev.rize.Database;
import dev.rize.Rize;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tables that are copied without their classes open with them again. */
class TableCopyTest extends OnModel<Farm> {
    @Override
    Farm contextOn(DataStore store) {
        return new Farm(store);
    }

    @Test
    void aHierarchyKeepsItsClassesAndGetsItsRelationshipsBack() {
        var dog = new Farm.Dog();
        var puppy = new Farm.Puppy();
        puppy.weeks = 6;
        puppy.mother(dog);
        dog.herd.add(new Farm.Cat());
        context.animals.addAll(List.of(dog, puppy));
        context.saveChanges();
        Path file = folder.resolve("copy.rize");

        db.createLike(
                file,
                target -> db.tables()
                        .names()
                        .forEach(name -> target.tables()
                                .create(name, db.tables().get(name).selectAll())));

        try (Database copy = Rize.open(file);
                var farm = new Farm(copy)) {
            Farm.Puppy copied = farm.puppies.first().orElseThrow();
            assertThat(copied.weeks).isEqualTo(6);
            assertThat(copied.mother().herd).singleElement().isInstanceOf(Farm.Cat.class);
            farm.farmers.add(new Farm.Farmer());
            farm.saveChanges();
            assertThat(copy.tables().get("Animal").relationships())
                    .containsExactlyInAnyOrderElementsOf(
                            db.tables().get("Animal").relationships());
            assertThat(copy.verify().problems()).isEmpty();
        }
    }
}
