import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiBearerAuth, ApiExtension } from '@nestjs/swagger';

export const ROLES = ['admin', 'officer', 'operator'] as const;
export type Role = (typeof ROLES)[number];

/** The metadata key under which a handler or a controller holds its `Access`. */
export const ACCESS = 'bidasoa:access';

/** Who may call a route. A route that declares nothing is closed to all. */
export type Access = 'public' | readonly Role[];

export function Allow(...roles: Role[]): MethodDecorator & ClassDecorator {
  return applyDecorators(
    SetMetadata(ACCESS, roles),
    ApiBearerAuth(),
    ApiExtension('x-roles', roles),
  );
}

export function Public(): MethodDecorator & ClassDecorator {
  return SetMetadata(ACCESS, 'public');
}
