package dev.rize.spring.transaction;

import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Lets navigations load until a servlet request has been answered. For an asynchronous one, that covers each dispatch and the
 * {@code Callable} that a controller returns. Boot registers it. Thread-safe.
 */
public final class OpenInViewFilter extends OncePerRequestFilter {
    /** Makes one, to register for every dispatcher type. */
    public OpenInViewFilter() {}

    private static final String ATTRIBUTE = OpenInView.class.getName();

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        OpenInView view = request.getAttribute(ATTRIBUTE) instanceof OpenInView begun ? begun : new OpenInView();
        var later = new Later(view);
        request.setAttribute(ATTRIBUTE, view);
        WebAsyncUtils.getAsyncManager(request).registerCallableInterceptor(ATTRIBUTE, later);
        OpenInView outer = OpenInView.bind(view);
        try {
            chain.doFilter(request, response);
        } finally {
            OpenInView.bind(outer);
            if (request.isAsyncStarted()) {
                request.getAsyncContext().addListener(later);
            } else {
                request.removeAttribute(ATTRIBUTE);
                view.end();
            }
        }
    }

    /** Follows a request that goes on after its dispatch. It completes after a time-out or an error too. */
    private static final class Later implements CallableProcessingInterceptor, AsyncListener {
        private final OpenInView view;
        private @Nullable OpenInView outer;

        Later(OpenInView view) {
            this.view = view;
        }

        @Override
        public <T> void preProcess(NativeWebRequest request, Callable<T> task) {
            outer = OpenInView.bind(view);
        }

        @Override
        public <T> void postProcess(NativeWebRequest request, Callable<T> task, @Nullable Object result) {
            OpenInView.bind(outer);
        }

        @Override
        public void onComplete(AsyncEvent event) {
            view.end();
        }

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
