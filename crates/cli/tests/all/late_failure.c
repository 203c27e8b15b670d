// A file system that takes every write, and reports a full disk only in the call that FAILING_CALL names.
// The first SPARED temporary files that have bytes get through.
#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

static int fails(const char *call, int descriptor) {
    static int count;
    char link[64], path[4096] = {0};
    snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
    return !strcmp(getenv("FAILING_CALL"), call) && readlink(link, path, sizeof path - 1) > 0 &&
           path[0] == '/' && strstr(strrchr(path, '/'), ".tmp") &&
           lseek(descriptor, 0, SEEK_CUR) > 0 && count++ >= atoi(getenv("SPARED"));
}

static int outcome(int has_failed, long result) {
    if (has_failed) errno = ENOSPC;
    return has_failed ? -1 : result;
}

int fsync(int descriptor) {
    return outcome(fails("sync", descriptor), 0);
}

int close(int descriptor) {
    int has_failed = fails("close", descriptor);
    return outcome(has_failed, syscall(SYS_close, descriptor));
}
