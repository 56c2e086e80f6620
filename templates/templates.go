// Package templates holds the built-in HTML templates, styles and scripts of a site.
// A file of the same name in the site's own templates folder takes the place of one of these.
package templates

import (
	"embed"
	"io/fs"
)

//go:embed *.html *.css *.js icon.svg
var files embed.FS

// Files gives the built-in templates, styles and scripts.
func Files() fs.FS { return files }
