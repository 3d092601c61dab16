package dev.rize.spring.library;

import java.util.List;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Window;
import org.springframework.data.repository.ListCrudRepository;

public interface Shelves extends ListCrudRepository<Shelf, Shelf.Place> {
    List<Shelf> findByPlaceRoom(String room);

    Window<Shelf> findFirst2ByOrderByLabel(ScrollPosition position);
}
