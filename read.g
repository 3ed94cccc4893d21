# A call of the engine, with its options and caveats.
ReadPackage( "involutive", "gap/messages.gi" );
ReadPackage( "involutive", "gap/arguments.gi" );
ReadPackage( "involutive", "gap/options.gi" );
ReadPackage( "involutive", "gap/caveats.gi" );
ReadPackage( "involutive", "gap/call.gi" );

# GAP's objects, as the engine reads and writes them.
ReadPackage( "involutive", "gap/fields.gi" );
ReadPackage( "involutive", "gap/scalars.gi" );
ReadPackage( "involutive", "gap/rings.gi" );
ReadPackage( "involutive", "gap/polynomials.gi" );
ReadPackage( "involutive", "gap/free.gi" );
ReadPackage( "involutive", "gap/vectors.gi" );
ReadPackage( "involutive", "gap/operators.gi" );
ReadPackage( "involutive", "gap/lists.gi" );
ReadPackage( "involutive", "gap/records.gi" );
ReadPackage( "involutive", "gap/weak.gi" );
ReadPackage( "involutive", "gap/origins.gi" );
ReadPackage( "involutive", "gap/marks.gi" );
ReadPackage( "involutive", "gap/given.gi" );

# The public functions, as init.g declares them.
ReadPackage( "involutive", "gap/orderings.gi" );
ReadPackage( "involutive", "gap/solvable.gi" );
ReadPackage( "involutive", "gap/ore.gi" );
ReadPackage( "involutive", "gap/solvable-ideals.gi" );
ReadPackage( "involutive", "gap/equations.gi" );
ReadPackage( "involutive", "gap/bases.gi" );
ReadPackage( "involutive", "gap/steps.gi" );
ReadPackage( "involutive", "gap/gbasis.gi" );
ReadPackage( "involutive", "gap/walks.gi" );
ReadPackage( "involutive", "gap/ideals.gi" );
ReadPackage( "involutive", "gap/homogenising.gi" );
ReadPackage( "involutive", "gap/files.gi" );
ReadPackage( "involutive", "gap/logs.gi" );
ReadPackage( "involutive", "gap/quotient.gi" );
ReadPackage( "involutive", "gap/residues.gi" );
ReadPackage( "involutive", "gap/algebras.gi" );
ReadPackage( "involutive", "gap/residue-ideals.gi" );
ReadPackage( "involutive", "gap/radicals.gi" );
ReadPackage( "involutive", "gap/pictures.gi" );
ReadPackage( "involutive", "gap/resolutions.gi" );
ReadPackage( "involutive", "gap/rewriting.gi" );
ReadPackage( "involutive", "gap/modules.gi" );
ReadPackage( "involutive", "gap/paths.gi" );
ReadPackage( "involutive", "gap/ibnp.gi" );
ReadPackage( "involutive", "gap/words.gi" );
