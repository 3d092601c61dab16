package dev.rize.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rize.EntityState;
import dev.rize.TransactionGroup;
import dev.rize.error.ConstraintException;
import dev.rize.models.Blog.Photo;
import dev.rize.models.Blog.Remark;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Members that have one owner, with and without a field for it. */
class OwnershipTest extends OnBlog {
    @Test
    void memberWithoutAFieldLeavesItsOwnerWhenAnotherTakesIt() {
        post(2).photos.add(post(1).photos.get(0));
        saveAndCheck(blog -> {
            assertThat(get(blog.posts, 1).photoIds()).containsExactly(2);
            assertThat(get(blog.posts, 2).photoIds()).containsExactly(1);
        });
    }

    @Test
    void memberWithoutAFieldCannotJoinTwoOwnersAtOnce() {
        var photo = new Photo();
        post(1).photos.add(photo);
        post(2).photos.add(photo);
        assertThatThrownBy(context::saveChanges)
                .isInstanceOf(ConstraintException.class)
                .hasMessageContainingAll("Post.photos", "only one");
    }

    @Test
    void memberStaysWithoutOrphanRemoval() {
        topic("a").banners.addAll(List.of(new Photo(), new Photo()));
        saveAndForget();
        topic("a").banners.remove(0);
        context.topics.remove(topic("a"));
        saveAndCheck(blog -> assertThat(blog.photos.count()).isEqualTo(4));
    }

    @Test
    void membersThatAreTakenOutAreDeleted() {
        Photo photo = post(1).photos.remove(0);
        post(1).remarks.remove(0);
        context.saveChanges();
        assertThat(context.entry(photo).state()).isEqualTo(EntityState.DETACHED);
        check(blog -> {
            assertThat(blog.photos.toList()).extracting(each -> each.id).containsExactly(2);
            assertThat(blog.remarks.toList()).extracting(each -> each.text).containsExactly("dull");
        });
    }

    @Test
    void memberIsAnOrphanWhicheverEndLetsGo() {
        assertThat(post(1).remarks).hasSize(2);
        get(context.remarks, 1).post(null);
        get(context.remarks, 2).postId = 0;
        saveAndCheck(blog -> {
            assertThat(blog.remarks.count()).isZero();
            assertThat(get(blog.posts, 1).remarks).isEmpty();
        });
    }

    @Test
    void movedMembersAreNoOrphans() {
        post(2).photos.add(post(1).photos.remove(0));
        post(2).remarks.add(post(1).remarks.remove(0));
        post(1).remarks.remove(0).postId = 2;
        saveAndCheck(blog -> {
            assertThat(get(blog.posts, 2).photoIds()).containsExactly(1);
            assertThat(blog.remarks.toList()).extracting(each -> each.post().id).containsExactly(2, 2);
        });
    }

    @Test
    void movedMembersOutliveTheirRemovedOwner() {
        post(2).photos.add(get(context.photos, 1));
        post(2).remarks.add(get(context.remarks, 1));
        context.posts.remove(post(1));
        saveAndCheck(OwnershipTest::assertOnlyTheMovedRemain);
    }

    @Test
    void movedMembersOutliveAnOwnerRemovedLaterInTheGroup() {
        try (TransactionGroup group = db.createTransactionGroup()) {
            context = new Blog(group);
            post(2).photos.add(post(1).photos.remove(0));
            post(2).remarks.add(get(context.remarks, 1));
            context.saveChanges();
            context.posts.remove(post(1));
            context.saveChanges();
            group.commit();
        }
        context = fresh();
        check(OwnershipTest::assertOnlyTheMovedRemain);
    }

    @Test
    void failedSaveTakesBackTheRemovalOfOrphans() {
        Photo photo = post(1).photos.remove(0);
        Remark remark = post(1).remarks.remove(0);
        post(1).title = "far too long a title";
        assertThatThrownBy(context::saveChanges).isInstanceOf(ConstraintException.class);
        assertThat(context.entry(photo).state()).isEqualTo(EntityState.UNCHANGED);
        post(1).title = "short";
        post(2).photos.add(photo);
        post(1).remarks.add(remark);
        saveAndCheck(
                blog -> assertThat(blog.photos.count() + blog.remarks.count()).isEqualTo(4));
    }

    @Test
    void bulkDeleteTakesOwnedMembersAlong() {
        Photo photo = post(1).photos.get(0);
        context.posts.deleteAll();
        assertThat(context.entry(photo).state()).isEqualTo(EntityState.DETACHED);
        check(blog -> {
            assertThat(blog.photos.count() + blog.remarks.count()).isZero();
            assertThat(blog.topics.count()).isEqualTo(3);
        });
    }

    private static void assertOnlyTheMovedRemain(Blog blog) {
        assertThat(blog.photos.toList()).hasSize(1).isEqualTo(get(blog.posts, 2).photos);
        assertThat(blog.remarks.toList()).hasSize(1).isEqualTo(get(blog.posts, 2).remarks);
    }
}
