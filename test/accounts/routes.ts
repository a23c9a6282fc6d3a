import { type INestApplication, RequestMethod, type Type } from '@nestjs/common';
import { MetadataScanner, ModulesContainer, Reflector } from '@nestjs/core';
import { ACCESS, type Access } from '../../src/platform/http/access';

export interface Route {
  /** `GET /requests/:id` */
  name: string;
  method: string;
  path: string;
  access: Access | undefined;
}

function routesOfController(controller: Type): Route[] {
  const reflector = new Reflector();
  const pathsOf = (target: Type) => [reflector.get<string | string[]>('path', target)].flat();
  return new MetadataScanner()
    .getAllMethodNames(controller.prototype)
    .map((name) => controller.prototype[name])
    .filter((handler) => reflector.get('method', handler) !== undefined)
    .flatMap((handler) => {
      const method = RequestMethod[reflector.get<RequestMethod>('method', handler)];
      const access = reflector.getAllAndOverride<Access>(ACCESS, [handler, controller]);
      return pathsOf(controller)
        .flatMap((prefix) => pathsOf(handler).map((rest) => `${prefix}/${rest}`))
        .map((joined) => `/${joined.split('/').filter(Boolean).join('/')}`)
        .map((path) => ({ name: `${method} ${path}`, method, path, access }));
    });
}

/** Every route of every controller of the running application, documented or not. */
export function routesOf(app: INestApplication): Route[] {
  return [...app.get(ModulesContainer).values()]
    .flatMap(({ controllers }) => [...controllers.values()])
    .flatMap(({ metatype }) => routesOfController(metatype as Type));
}
