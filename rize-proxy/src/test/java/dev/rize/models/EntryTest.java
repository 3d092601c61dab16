package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.EntityEntry;
import dev.rize.EntityState;
import dev.rize.error.ConflictException;
import dev.rize.models.Blog.Post;
import dev.rize.models.Blog.Remark;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EntryTest extends OnBlog {
    @Test
    void stateFollowsTheLifeOfAnEntity() {
        var remark = new Remark(1, "new");
        EntityEntry<Remark> entry = context.entry(remark);
        List<Runnable> steps = List.of(
                () -> {},
                () -> context.remarks.add(remark),
                context::saveChanges,
                () -> remark.stars = 2,
                () -> remark.stars = 1,
                () -> context.remarks.remove(remark),
                context::saveChanges);
        List<EntityState> states = new ArrayList<>();
        for (Runnable step : steps) {
            step.run();
            states.add(entry.state());
        }
        assertThat(states).hasToString("[DETACHED, ADDED, UNCHANGED, MODIFIED, UNCHANGED, REMOVED, DETACHED]");
    }

    @Test
    void modifiedFieldsAndOriginalValuesAreThoseSinceTheLastSave() {
        Post post = post(1);
        post.title = "edited";
        post.topics.add(topic("c"));
        assertThat(post.photoIds()).hasSize(2);
        assertThat(context.entry(post).modifiedFields()).containsExactly("title", "topics");
        assertThat(context.entry(post).original().title).isNull();
        context.saveChanges();
        assertThat(context.entry(post).modifiedFields()).isEmpty();
        assertThat(context.entry(post).original().title).isEqualTo("edited");
    }

    @Test
    void referenceSetToItsOwnTargetIsNoModification() {
        Remark remark = get(context.remarks, 1);
        remark.post(post(1));
        assertThat(context.entry(remark).state()).isEqualTo(EntityState.UNCHANGED);
        remark.post(post(2));
        assertThat(context.entry(remark).modifiedFields()).containsExactly("post");
        assertThat(context.entries()).extracting(EntityEntry::entity).containsExactly(remark, post(1), post(2));
    }

    @Test
    void detachedEntityIsNeitherSavedNorFoundAgain() {
        Post post = post(1);
        post.title = "edited";
        context.entry(post).detach();
        assertThat(post(1)).isNotSameAs(post);
        saveAndCheck(blog -> assertThat(get(blog.posts, 1).title).isNull());
    }

    @Test
    void attachedEntityKeepsItsEditsSinceLoading() {
        Post post = post(1);
        post.title = "edited";
        post.topics.remove(0);
        context = fresh();
        context.entry(post).attach();
        assertThat(post(1)).isSameAs(post);
        saveAndCheck(blog -> {
            assertThat(get(blog.posts, 1).title).isEqualTo("edited");
            assertTopics(blog, 1, "a");
        });
    }

    @Test
    void attachedNewObjectCountsAsUnchangedAndConflictsIfItIsNot() {
        var stale = new Remark(3, "never stored");
        stale.id = 1;
        stale.postId = 1;
        context.entry(stale).attach();
        assertThat(context.saveChanges()).isZero();
        stale.stars = 4;
        assertThatThrownBy(context::saveChanges).isInstanceOf(ConflictException.class);
    }

    @Test
    void attachRefusesAMissingRowAndASecondObjectForOne() {
        assertThatThrownBy(context.entry(new Post())::attach).hasMessageContaining("needs add");
        Post twin = get(fresh().posts, post(1).id);
        assertThatThrownBy(context.entry(twin)::attach).hasMessageContaining("Use update");
        assertThatThrownBy(context.entry(twin)::reload).hasMessageContaining("Attach it first");
    }

    @Test
    void reloadDropsEditsAndEndsAConflict() {
        Post post = post(1);
        post.title = "mine";
        post.topics.clear();
        fresh().posts.updateAll(Blog_Post_.title.set("theirs"));
        assertThatThrownBy(context::saveChanges).isInstanceOf(ConflictException.class);
        assertThat(context.entry(post).reload()).isTrue();
        post.title += "!";
        saveAndCheck(blog -> {
            assertThat(get(blog.posts, 1).title).isEqualTo("theirs!");
            assertTopics(blog, 1, "b", "a");
        });
    }

    @Test
    void memberThatAReloadShowsElsewhereIsNoOrphanOfItsOldOwner() {
        Remark remark = post(1).remarks.get(0);
        fresh().remarks.updateAll(Blog_Remark_.postId.set(2));
        context.entry(remark).reload();
        post(1).remarks.remove(remark);
        saveAndCheck(blog -> assertThat(get(blog.remarks, remark.id).post().id).isEqualTo(2));
    }

    @Test
    void reloadOfADeletedRowDetaches() {
        Post post = post(2);
        fresh().posts.deleteAll();
        assertThat(context.entry(post).reload()).isFalse();
        assertThat(context.entry(post).state()).isEqualTo(EntityState.DETACHED);
    }
}
