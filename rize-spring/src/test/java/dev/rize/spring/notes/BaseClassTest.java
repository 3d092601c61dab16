package dev.rize.spring.notes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rize.Database;
import dev.rize.Rize;
import dev.rize.spring.repository.RizeRepositoryFactory;
import dev.rize.spring.repository.SimpleRizeRepository;
import dev.rize.spring.transaction.RizeTemplate;
import org.junit.jupiter.api.Test;
import org.springframework.data.projection.ProjectionFactory;
import org.springframework.data.repository.core.EntityInformation;

class BaseClassTest {
    static class KeepsEverything<T, K> extends SimpleRizeRepository<T, K> {
        KeepsEverything(RizeTemplate rize, EntityInformation<T, K> entity, ProjectionFactory projections) {
            super(rize, entity, projections);
        }

        @Override
        public void deleteById(K id) {}
    }

    @Test
    void anApplicationReplacesTheMethodsOfEveryRepository() {
        try (Database db = Rize.inMemory()) {
            var factory = new RizeRepositoryFactory(new RizeTemplate(db));
            factory.setRepositoryBaseClass(KeepsEverything.class);
            Notes notes = factory.getRepository(Notes.class);
            long id = notes.save(new Note("kept", 0)).id;

            notes.deleteById(id);

            assertThat(notes.findAll()).extracting(note -> note.title).containsExactly("kept");
        }
    }
}
