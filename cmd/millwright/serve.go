package main

import (
	"context"
	"errors"
	"os"

	"millwright/internal/site"
	"millwright/internal/site/preview"
)

type serveCommand struct {
	siteArguments
	Port *uint16 `placeholder:"PORT" help:"Listen on this port; 0 is any free one (default: 1414, or a free one if that is taken)."`
}

func (serveCommand) Help() string {
	return `Only this computer can reach the preview, and nothing is written to disk. The browser reloads after each save.

Examples:

	millwright serve
	millwright serve reports --drafts --port 8080`
}

func (c serveCommand) Run(ctx context.Context) error {
	folder, err := site.Open(site.Options{Dir: c.Dir, Drafts: c.Drafts, Live: true})
	if err != nil {
		return err
	}
	defer folder.Close()
	listener, err := preview.Listen(c.Port)
	if err != nil {
		return err
	}
	// Ctrl-C is the ordinary way to end a preview.
	if err := preview.Serve(ctx, listener, folder, os.Stdout, os.Stderr); !errors.Is(err, context.Canceled) {
		return err
	}
	return nil
}
