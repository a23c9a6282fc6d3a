import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { Navigate, Route, Routes, useLocation } from 'react-router';
import { installationQuery, MeContext, meQuery } from '../api/session';
import { Loaded } from '../components/states';
import { isFor } from '../features/definition';
import { features } from '../features/registry';
import { PublicFrame, WorkFrame } from './frames';
import { adoptLanguage } from './language-select';
import { NotFoundPage } from './not-found-page';

const routes = features.flatMap((feature) => feature.routes ?? []);

function SignedInRoutes(): ReactNode {
  const query = useQuery(meQuery);
  const { pathname, search } = useLocation();
  const language = query.data?.language;
  useEffect(() => {
    if (language) void adoptLanguage(language);
  }, [language]);
  const next = pathname + search;
  const signIn = next === '/' ? '/sign-in' : `/sign-in?next=${encodeURIComponent(next)}`;
  return (
    <Loaded query={query}>
      {(me) =>
        me ? (
          <MeContext value={me}>
            <Routes>
              <Route element={<WorkFrame />}>
                {routes
                  .filter((route) => !route.public)
                  .filter(isFor(me.role))
                  .map(({ path, page: Page }) => (
                    <Route key={path} path={path} element={<Page />} />
                  ))}
                <Route path="*" element={<NotFoundPage />} />
              </Route>
            </Routes>
          </MeContext>
        ) : (
          <Navigate to={signIn} replace />
        )
      }
    </Loaded>
  );
}

export function AppRoutes(): ReactNode {
  // Read again now and then, so that a page left open overnight moves on to the new day.
  const installation = useQuery({ ...installationQuery, refetchInterval: 300_000 });
  return (
    <Loaded query={installation}>
      {() => (
        <Routes>
          <Route element={<PublicFrame />}>
            {routes
              .filter((route) => route.public)
              .map(({ path, page: Page }) => (
                <Route key={path} path={path} element={<Page />} />
              ))}
          </Route>
          <Route path="*" element={<SignedInRoutes />} />
        </Routes>
      )}
    </Loaded>
  );
}
