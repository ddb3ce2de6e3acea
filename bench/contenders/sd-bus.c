// sd-bus as a contender (`sd-bus JOB COUNT`), and as the other end for all of them
// (`sd-bus partner` on the bus, `sd-bus peer-partner SOCKET` with none).
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <systemd/sd-bus.h>
#include <time.h>
#include <unistd.h>

#define BUS "org.freedesktop.DBus", "/org/freedesktop/DBus", "org.freedesktop.DBus"
#define BENCH "org.example.Bench", "/", "org.example.Bench"
#define IN_FLIGHT 64
#define SIGNAL_BATCH 1000
#define CHECK(result) check(result, __LINE__)

static sd_bus *bus;
static unsigned unsent, unanswered;
static const char *caller;

static int check(int result, int line) {
  if (result >= 0) return result;
  fprintf(stderr, "sd-bus.c:%d: %s\n", line, strerror(-result));
  exit(1);
}

static void process_until_answered(void) {
  while (unanswered > 0)
    if (CHECK(sd_bus_process(bus, NULL)) == 0) CHECK(sd_bus_wait(bus, UINT64_MAX));
}

static void call_next(void);

static int on_reply(sd_bus_message *reply, void *data, sd_bus_error *error) {
  const char *text;
  CHECK(-sd_bus_message_get_errno(reply));
  CHECK(sd_bus_message_read(reply, "s", &text));
  unanswered--;
  call_next();
  return 0;
}

static void call_next(void) {
  if (unsent == 0) return;
  unsent--;
  if (caller) CHECK(sd_bus_call_method_async(bus, NULL, caller, "/", "org.example.Echo", "Echo", on_reply, NULL, "s", "hello"));
  else CHECK(sd_bus_call_method_async(bus, NULL, BUS, "GetNameOwner", on_reply, NULL, "s", "org.freedesktop.DBus"));
}

static void start_calls(unsigned count, unsigned in_flight) {
  unsent = unanswered = count;
  while (in_flight--) call_next();
}

// The partner.

static sd_bus_message *calling_back;

static int echo(sd_bus_message *call, void *data, sd_bus_error *error) {
  sd_bus_message *reply;
  CHECK(sd_bus_message_new_method_return(call, &reply));
  if (sd_bus_message_has_signature(call, "ay")) {
    const void *bytes;
    size_t size;
    CHECK(sd_bus_message_read_array(call, 'y', &bytes, &size));
    CHECK(sd_bus_message_append_array(reply, 'y', bytes, size));
  } else {
    CHECK(sd_bus_message_copy(reply, call, 1));
  }
  CHECK(sd_bus_send(NULL, reply, NULL));
  sd_bus_message_unref(reply);
  return 1;
}

static int emit(sd_bus_message *call, void *data, sd_bus_error *error) {
  unsigned count;
  CHECK(sd_bus_message_read(call, "u", &count));
  for (unsigned i = 0; i < count; i++)
    CHECK(sd_bus_emit_signal(bus, "/", "org.example.Bench", "Changed", "sa{sv}as", "org.bluez.Device1", 3, "RSSI", "n",
                             -(int)(i % 90), "Connected", "b", i & 1, "Alias", "s", "Kitchen speaker", 1, "TxPower"));
  return sd_bus_reply_method_return(call, "");
}

static int call_back(sd_bus_message *call, void *data, sd_bus_error *error) {
  unsigned count;
  CHECK(sd_bus_message_read(call, "u", &count));
  calling_back = sd_bus_message_ref(call);
  caller = sd_bus_message_get_sender(call);
  start_calls(count, IN_FLIGHT);
  return 1;
}

static const sd_bus_vtable bench_vtable[] = {
    SD_BUS_VTABLE_START(0),
    SD_BUS_METHOD("Echo", "s", "s", echo, SD_BUS_VTABLE_UNPRIVILEGED),
    SD_BUS_METHOD("EchoBytes", "ay", "ay", echo, SD_BUS_VTABLE_UNPRIVILEGED),
    SD_BUS_METHOD("EchoFd", "h", "h", echo, SD_BUS_VTABLE_UNPRIVILEGED),
    SD_BUS_METHOD("Emit", "u", "", emit, SD_BUS_VTABLE_UNPRIVILEGED),
    SD_BUS_METHOD("CallBack", "u", "", call_back, SD_BUS_VTABLE_UNPRIVILEGED),
    SD_BUS_SIGNAL("Changed", "sa{sv}as", 0),
    SD_BUS_VTABLE_END};

static void serve(void) {
  CHECK(sd_bus_add_object_vtable(bus, NULL, "/", "org.example.Bench", bench_vtable, NULL));
  for (int result; (result = sd_bus_process(bus, NULL)) >= 0;) {
    if (calling_back && unanswered == 0) {
      CHECK(sd_bus_reply_method_return(calling_back, ""));
      calling_back = sd_bus_message_unref(calling_back);
    }
    if (result == 0) sd_bus_wait(bus, UINT64_MAX);
  }
}

static void serve_peers(const char *path) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  strncpy(address.sun_path, path, sizeof address.sun_path - 1);
  int listener = socket(AF_UNIX, SOCK_STREAM, 0);
  CHECK(bind(listener, (struct sockaddr *)&address, sizeof address));
  CHECK(listen(listener, 8));
  puts("ready");
  fflush(stdout);
  for (;; sd_bus_close_unref(bus)) {
    sd_id128_t id;
    int fd = CHECK(accept(listener, NULL, NULL));
    CHECK(sd_id128_randomize(&id));
    CHECK(sd_bus_new(&bus));
    CHECK(sd_bus_set_fd(bus, fd, fd));
    CHECK(sd_bus_set_server(bus, 1, id));
    CHECK(sd_bus_start(bus));
    serve();
  }
}

// The contender.

static int on_signal(sd_bus_message *signal, void *data, sd_bus_error *error) {
  const char *name, *key, *alias, *invalidated;
  int16_t rssi;
  int connected;
  CHECK(sd_bus_message_read(signal, "sa{sv}as", &name, 3, &key, "n", &rssi, &key, "b", &connected, &key, "s", &alias, 1, &invalidated));
  unanswered--;
  return 0;
}

static void run(const char *job, unsigned count) {
  if (strcmp(job, "signals") != 0) {
    start_calls(count, strcmp(job, "pipelined") == 0 ? IN_FLIGHT : 1);
    return process_until_answered();
  }
  for (unsigned done = 0; done < count; done += SIGNAL_BATCH) {
    unanswered = SIGNAL_BATCH;
    CHECK(sd_bus_call_method_async(bus, NULL, BENCH, "Emit", NULL, NULL, "u", SIGNAL_BATCH));
    process_until_answered();
  }
}

static double microseconds(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec * 1e6 + now.tv_nsec / 1e3;
}

int main(int argc, char **argv) {
  if (strcmp(argv[1], "peer-partner") == 0) serve_peers(argv[2]);
  CHECK(sd_bus_open_user(&bus));
  if (strcmp(argv[1], "partner") == 0) {
    CHECK(sd_bus_request_name(bus, "org.example.Bench", 0));
    puts("ready");
    fflush(stdout);
    serve();
    return 0;
  }
  unsigned count = atoi(argv[2]);
  CHECK(sd_bus_match_signal(bus, NULL, BENCH, "Changed", on_signal, NULL));
  run(argv[1], count / 2);
  double cpu = microseconds(CLOCK_PROCESS_CPUTIME_ID), wall = microseconds(CLOCK_MONOTONIC);
  run(argv[1], count);
  printf("{\"cpu\":%f,\"wall\":%f}\n", (microseconds(CLOCK_PROCESS_CPUTIME_ID) - cpu) / count,
         (microseconds(CLOCK_MONOTONIC) - wall) / count);
}
