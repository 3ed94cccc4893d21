x,y,dx,dy
0
dx^2-dy,                           # . . dx dy
x*dx+2*y*dy-1,                     # x . dx dy
y*dx*dy+1/2*x*dy,                  # . . .  dy
y*dx^2-y*dy,                       # . . dx dy
x*y*dx+2*y^2*dy-y,                 # x . dx dy
y^2*dy^2-1/4*x^2*dy+1/2*y*dy,      # . y .  dy
y^2*dx*dy+1/2*x*y*dy,              # . y .  dy
y^2*dx^2-y^2*dy,                   # . y dx dy
x*y^2*dx+2*y^3*dy-y^2,             # x y dx dy
x*y^2*dy^2-1/4*x^3*dy+1/2*x*y*dy   # x y .  dy
