package publish

import (
	"errors"

	"golang.org/x/sys/windows"
)

// tryLock takes the lock file, or fails with errLocked. Unlocking removes the file.
func tryLock(name string) (unlock func(), err error) {
	wide, err := windows.UTF16PtrFromString(name)
	if err != nil {
		return nil, err
	}
	const shareWithNone = 0
	handle, err := windows.CreateFile(wide, windows.GENERIC_WRITE, shareWithNone, nil,
		windows.OPEN_ALWAYS, windows.FILE_FLAG_DELETE_ON_CLOSE|windows.FILE_FLAG_OPEN_REPARSE_POINT, 0)
	if errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_DELETE_PENDING) {
		return nil, errLocked
	}
	if err != nil {
		return nil, err
	}
	return func() { _ = windows.CloseHandle(handle) }, nil
}
