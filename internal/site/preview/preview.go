// Package preview serves a site from memory to this computer's browser, and rebuilds it on each save.
//
// Each page gets one more script as it is served, which asks for news until the site changes, and
// then reloads the page or shows the errors over it. The pages stay those of the last good build.
package preview

import (
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"time"

	"golang.org/x/sync/errgroup"

	"millwright/internal/site"
)

const defaultPort = 1414

// Listen opens a port on loopback. If port is nil it takes the default one, or else any that is free.
func Listen(port *uint16) (net.Listener, error) {
	listen := func(port int) (net.Listener, error) {
		return net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(port)))
	}
	if port != nil {
		listener, err := listen(int(*port))
		if err != nil {
			return nil, fmt.Errorf("%w; choose another port with --port", err)
		}
		return listener, nil
	}
	if listener, err := listen(defaultPort); err == nil {
		return listener, nil
	}
	return listen(0)
}

// Serve previews a live site until ctx ends. It tells of each build on news, and of faults on faults.
func Serve(ctx context.Context, listener net.Listener, folder *site.Folder, news, faults io.Writer) error {
	tasks, ctx := errgroup.WithContext(ctx)
	pages := newServer()
	web := &http.Server{Handler: pages, ReadHeaderTimeout: time.Minute, BaseContext: func(net.Listener) context.Context { return ctx }}
	fmt.Fprintf(news, "Serving http://%s/ (Ctrl-C stops)\n", listener.Addr())
	tasks.Go(func() error { return web.Serve(listener) })
	tasks.Go(func() error {
		b := &builder{folder: folder, server: pages, news: news, faults: faults}
		return b.run(ctx)
	})
	<-ctx.Done()
	_ = web.Close() // nothing is lost with a preview's connections
	_ = tasks.Wait()
	return context.Cause(ctx)
}
