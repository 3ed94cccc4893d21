# An arm with a turning base of height h, a shoulder offset d and links l and m reaches (x, y, z).
# The variables are the cosines and sines of the angles of the base and of the two links.
c3,s3,c2,s2,c1,s1
0
parameters: x,y,z,h,d,l,m
c1*(d+l*c2+m*c3)-x,
s1*(d+l*c2+m*c3)-y,
h+l*s2+m*s3-z,
c1^2+s1^2-1,
c2^2+s2^2-1,
c3^2+s3^2-1
