import { closeUnkept, fdsIn } from "../connection/descriptors.js";
import { propertyValue } from "../descriptor/compiled.js";
import { messageOf, quote, standardError } from "../errors.js";
import type { Variant } from "../wire/variant.js";
import { all, andThen, Late } from "./maybe-async.js";
import { readOrOmit, type ServedInterface, type Variants } from "./served-interface.js";
import type { ServedProperty } from "./served-property.js";
import type { Service } from "./service.js";
import type { IncomingCall } from "./service-types.js";
import { BUILT_IN_NAMES } from "./standard-interfaces.js";

/** An implementation of org.freedesktop.DBus.Properties for all of a service's objects. */
export function propertiesOf(service: Service): object {
  /** The specification lets an empty name stand for all interfaces. */
  function interfacesNamed(name: string, { path }: IncomingCall): readonly ServedInterface[] {
    const found = service.tree.interfacesAt(path).filter((served) => name === "" || served.name === name);
    if (found.length > 0 || BUILT_IN_NAMES.includes(name)) return found;
    throw standardError("UnknownInterface", `The object at ${path} has no interface ${quote(name)}`);
  }

  function find(interfaceName: string, name: string, call: IncomingCall): [ServedInterface, ServedProperty] {
    for (const served of interfacesNamed(interfaceName, call)) {
      const property = served.properties.get(name);
      if (property) return [served, property];
    }
    throw standardError("UnknownProperty", `The interface ${quote(interfaceName)} has no property ${quote(name)}`);
  }

  function accept(
    interfaceName: string,
    name: string,
    variant: Variant,
    call: IncomingCall,
  ): [ServedInterface, ServedProperty, unknown] {
    const [served, property] = find(interfaceName, name, call);
    const { access, type, fullName } = property.declared;
    if (access === "read") throw standardError("PropertyReadOnly", `The property ${fullName} is read-only`);
    if (!property.accessors && property.value === undefined) throw absent(property);
    if (variant.signature !== type) {
      throw standardError("InvalidArgs", `The property ${fullName} takes "${type}", not "${variant.signature}"`);
    }
    try {
      return [served, property, propertyValue(property.declared, variant)];
    } catch (error) {
      throw standardError("InvalidArgs", messageOf(error));
    }
  }

  return {
    get(interfaceName: string, name: string, call: IncomingCall): unknown {
      const [, property] = find(interfaceName, name, call);
      const { access, fullName } = property.declared;
      if (access === "write") throw standardError("AccessDenied", `The property ${fullName} is write-only`);
      return andThen(
        property.read(call),
        (reading) =>
          new Late(() => {
            const variant = reading();
            if (variant) return variant;
            throw absent(property);
          }),
      );
    },

    getAll(interfaceName: string, call: IncomingCall): unknown {
      const readings = interfacesNamed(interfaceName, call).map((served) => served.readAll(service.core, call));
      return andThen(
        all(readings),
        (reads) => new Late(() => reads.reduce<Variants>((merged, read) => ({ ...read(), ...merged }), {})),
      );
    },

    set(interfaceName: string, name: string, variant: Variant, call: IncomingCall): unknown {
      let accepted;
      try {
        accepted = accept(interfaceName, name, variant, call);
      } catch (error) {
        closeUnkept(call.message);
        throw error;
      }
      const [served, property, value] = accepted;
      if (!property.accessors) {
        if (property.store(variant, [...call.message.unixFds])) service.announce(call.path, served, property, variant);
        return undefined;
      }
      return andThen(property.accessors.set!(value, call), () => {
        const { access, emitsChanged = "true" } = property.declared;
        if (access === "write" || emitsChanged !== "true")
          return service.announce(call.path, served, property, undefined);
        // The setter may have adjusted the value, so the getter is asked for it.
        return andThen(readOrOmit(service.core, property, call), (reading) => {
          const current = reading?.();
          if (!served.subtree) property.store(current, fdsIn(current));
          service.announce(call.path, served, property, current);
        });
      });
    },
  };
}

function absent({ declared }: ServedProperty): Error {
  return standardError("UnknownProperty", `The property ${declared.fullName} is absent`);
}
