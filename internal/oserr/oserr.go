// Package oserr words the operating system's errors for messages that name the file themselves.
package oserr

import (
	"errors"
	"io/fs"
	"os"
)

// Reason strips the system call and the paths from an error, and leaves such as "permission denied".
func Reason(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return Reason(pathErr.Err)
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		return Reason(linkErr.Err)
	}
	return err
}
