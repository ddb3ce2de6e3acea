export const AT = { destination: "org.example.Soak", path: "/soak" };

// Every call begins with the name of its client and a number that rises, by which the service would know a replay.
export const Soak = {
  name: "org.example.Soak",
  methods: {
    echo: { name: "Echo", in: "suay", out: "uay" },
    refuse: { name: "Refuse", in: "su" },
    slow: { name: "Slow", in: "su", out: "u" },
    open: { name: "Open", in: "suh", out: "h" },
    burst: { name: "Burst", in: "susu", out: "au" },
    usage: { name: "Usage", out: "duu" },
  },
  properties: { last: { name: "Last", type: "u", access: "read" } },
  signals: { tick: { name: "Tick", args: "su" } },
};

export const Job = { name: "org.example.Job", properties: { id: { name: "Id", type: "u", access: "read" } } };
