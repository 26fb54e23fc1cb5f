/*
 * Copyright 2026 The texaddr contributors
 * SPDX-License-Identifier: MIT
 */

/* Shades a polygon on the driver, and writes it to the host's framebuffer. */

#include <math.h>
#include <stdlib.h>

#include "preload.h"

/* texwrap's matrices are affine in x and y. */
static void
to_window(const float position[2], double window[2])
{
   GLfloat m[2][16];
   GLint viewport[4];
   double p[2] = {position[0], position[1]};

   HOST(glGetFloatv)(GL_MODELVIEW_MATRIX, m[0]);
   HOST(glGetFloatv)(GL_PROJECTION_MATRIX, m[1]);
   HOST(glGetIntegerv)(GL_VIEWPORT, viewport);
   for (unsigned i = 0; i < 2; i++) {
      const double x = p[0], y = p[1];

      p[0] = m[i][0] * x + m[i][4] * y + m[i][12];
      p[1] = m[i][1] * x + m[i][5] * y + m[i][13];
   }
   for (unsigned axis = 0; axis < 2; axis++)
      window[axis] = viewport[axis] + (p[axis] + 1) / 2 * viewport[axis + 2];
}

/* One coordinate over the window, as a * x + b * y + c. */
struct plane {
   double a, b, c;
};

static struct plane
fit_plane(double w[][2], const struct vertex *vertices, unsigned coord)
{
   const double x1 = w[1][0] - w[0][0], y1 = w[1][1] - w[0][1];
   const double x2 = w[2][0] - w[0][0], y2 = w[2][1] - w[0][1];
   const double first = vertices[0].coord[coord];
   const double v1 = vertices[1].coord[coord] - first;
   const double v2 = vertices[2].coord[coord] - first;
   const double area = x1 * y2 - x2 * y1;
   const double a = (v1 * y2 - v2 * y1) / area, b = (v2 * x1 - v1 * x2) / area;

   return (struct plane){a, b, first - a * w[0][0] - b * w[0][1]};
}

static void
interpolate(const struct plane planes[4], double x, double y,
            struct texaddr_lookup *lookup)
{
   const struct plane *qp = &planes[3];
   const double q = qp->a * x + qp->b * y + qp->c;

   lookup->projector = q;
   for (unsigned c = 0; c < 3; c++) {
      const double value = planes[c].a * x + planes[c].b * y + planes[c].c;

      lookup->coord[c] = value;
      lookup->ddx[c] = (planes[c].a - value / q * qp->a) / q;
      lookup->ddy[c] = (planes[c].b - value / q * qp->b) / q;
   }
}

void
draw_polygon(struct ex_context *ctx, const struct vertex *vertices,
             unsigned count, const struct texaddr_lookup_kind *kind,
             const float scale[4])
{
   double w[4][2] = {{0}};
   struct plane planes[4];

   for (unsigned i = 0; i < count && i < 4; i++)
      to_window(vertices[i].position, w[i]);
   require(count == 4 && fabs(w[0][1] - w[1][1]) + fabs(w[1][0] - w[2][0]) +
                               fabs(w[2][1] - w[3][1]) < 0.01
              ? TEXADDR_OK
              : TEXADDR_ERROR_UNSUPPORTED,
           "drawing something other than a rectangle");
   for (unsigned c = 0; c < 4; c++)
      planes[c] = fit_plane(w, vertices, c);

   const int x0 = lround(fmin(w[0][0], w[2][0]));
   const int y0 = lround(fmin(w[0][1], w[2][1]));
   const int width = lround(fmax(w[0][0], w[2][0])) - x0;
   const int height = lround(fmax(w[0][1], w[2][1])) - y0;
   struct texaddr_lookup *fragments = calloc(width * height, sizeof(*fragments));
   union texaddr_color *colors = calloc(width * height, sizeof(*colors));

   for (int i = 0; i < width * height; i++) {
      fragments[i].flags = kind->flags;
      interpolate(planes, x0 + i % width + 0.5, y0 + i / width + 0.5,
                  &fragments[i]);
   }
   require(ex_draw(ctx, fragments, width * height, colors), "drawing");

   for (int i = 0; i < width * height; i++) {
      for (unsigned c = 0; c < 4; c++) {
         if (kind->result == TEXADDR_RESULT_UINT)
            colors[i].f[c] = colors[i].ui[c] * scale[c];
         else if (kind->result == TEXADDR_RESULT_SINT)
            colors[i].f[c] = colors[i].i[c] * scale[c];
      }
   }

   HOST(glWindowPos2i)(x0, y0);
   HOST(glDrawPixels)(width, height, GL_RGBA, GL_FLOAT, colors);
   free(fragments);
   free(colors);
}
