// Package address says where a source's page goes, and how one file of the site links to another.
package address

import (
	"net/url"
	"path"
	"strings"
)

// Index is the name of a folder's page. Links name it, because a browser does not add it on file://.
const Index = "index.html"

// IsMarkdown reports whether a file becomes a page.
func IsMarkdown(name string) bool {
	extension := strings.ToLower(path.Ext(name))
	return extension == ".md" || extension == ".markdown"
}

// IsIndex reports whether a source is its folder's own page. Hugo's name for that is _index.md.
func IsIndex(source string) bool {
	return strings.EqualFold(strings.TrimPrefix(Stem(source), "_"), "index")
}

// Stem gives a file's name without its folder and extension.
func Stem(source string) string { return strings.TrimSuffix(path.Base(source), path.Ext(source)) }

// OutputPath gives the path of a source's page: "mill/washing.md" becomes "mill/washing/index.html".
func OutputPath(source string) string {
	if IsIndex(source) {
		return path.Join(path.Dir(source), Index)
	}
	return path.Join(path.Dir(source), Stem(source), Index)
}

// Root gives the way from a page to the top of the site: "" or "../../".
func Root(page string) string { return strings.Repeat("../", strings.Count(page, "/")) }

// Relative gives the escaped link from a page to a file.
func Relative(page, file string) string {
	for {
		folder, rest, ok := strings.Cut(page, "/")
		if !ok || !strings.HasPrefix(file, folder+"/") {
			return Root(page) + Escape(file)
		}
		page, file = rest, file[len(folder)+1:]
	}
}

// signs are legal in a path, but a colon could be read as ending a scheme, and an ampersand as starting an entity.
var signs = strings.NewReplacer("%2F", "/", ":", "%3A", "&", "%26")

// Escape makes a path fit to be a link.
func Escape(file string) string { return signs.Replace(url.PathEscape(file)) }

// Fragment gives the link to an id in the same page.
func Fragment(id string) string { return "#" + Escape(id) }
