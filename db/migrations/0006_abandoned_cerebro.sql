CREATE TABLE "month_sources" (
	"plan_id" uuid PRIMARY KEY NOT NULL,
	"year_id" uuid NOT NULL,
	"service" text NOT NULL,
	"from" date NOT NULL,
	"to" date NOT NULL,
	"postings" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "service_patterns" (
	"year_id" uuid NOT NULL,
	"service" text NOT NULL,
	"month_id" uuid,
	"template" text,
	CONSTRAINT "service_patterns_year_id_service_pk" PRIMARY KEY("year_id","service")
);
--> statement-breakpoint
ALTER TABLE "month_sources" ADD CONSTRAINT "month_sources_plan_id_plans_id_fk" FOREIGN KEY ("plan_id") REFERENCES "public"."plans"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "month_sources" ADD CONSTRAINT "month_sources_year_id_plans_id_fk" FOREIGN KEY ("year_id") REFERENCES "public"."plans"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "service_patterns" ADD CONSTRAINT "service_patterns_year_id_plans_id_fk" FOREIGN KEY ("year_id") REFERENCES "public"."plans"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "service_patterns" ADD CONSTRAINT "service_patterns_month_id_plans_id_fk" FOREIGN KEY ("month_id") REFERENCES "public"."plans"("id") ON DELETE cascade ON UPDATE no action;